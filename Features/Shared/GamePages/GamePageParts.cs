using Games.Features.Chat;
using Games.Features.Shared.Layout;
using Games.Matchmaking;
using RazorSlices;

namespace Games.Features.Shared.GamePages;

/// <summary>Register one as a singleton to add a live component to games' pages, under their buttons.</summary>
internal interface IGamePageSection
{
    /// <summary>Gives a broadcast that is also an <see cref="IPageComponent"/>, or null for no section at this table.</summary>
    Task<Broadcast?> For(Table table);
}

/// <summary>What a game's page has around the game, as it is first shown.</summary>
public sealed record PageSurroundings(List<RazorSlice> Sections, ChatView Chat);

/// <summary>What every game's page and stream has, whatever its kind.</summary>
internal sealed class GamePageParts(
    IEnumerable<IGamePageSection> sections,
    GameChats chats,
    HostHandover handover,
    QuickMatch quickMatch,
    Urls urls
)
{
    /// <summary>Null if the game has just been deleted.</summary>
    public async Task<PageSurroundings?> Read(Table table, Visitor visitor)
    {
        List<RazorSlice> rendered = [];
        foreach (IPageComponent section in await SectionsAt(table))
        {
            rendered.Add(await section.RenderFor(visitor.Id));
        }
        var chat = await chats.View(table.Id, visitor);
        return chat is null ? null : new PageSurroundings(rendered, chat);
    }

    public async Task<List<Broadcast>> Broadcasts(Table table) =>
        [.. await SectionsAt(table), .. chats.Broadcasts(table)];

    /// <summary>Someone opens a game's stream. Gives an answer that leads on, if they now belong in another game.</summary>
    public async Task<CommandResult?> Arrive(Table table, Visitor visitor, HttpRequest request)
    {
        handover.Watch(table);
        var isSeekersPage = table.IsSeeking && table.HostId == visitor.Id && request.IsDatastar();
        if (!isSeekersPage)
        {
            return null;
        }
        var pairedId = await quickMatch.Return(table);
        return pairedId is null || pairedId == table.Id ? null : CommandResult.GoTo(urls.Game(table.Kind, pairedId));
    }

    async Task<List<Broadcast>> SectionsAt(Table table)
    {
        var found = await Task.WhenAll(sections.Select(section => section.For(table)));
        return [.. found.OfType<Broadcast>()];
    }
}
