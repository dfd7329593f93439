using Games.Features.Chat;
using Games.Features.Connect4;
using Games.Features.Players;
using Games.Features.Snake;

namespace Games.Features.Lobby;

/// <param name="Tab">The kind of game that is shown first.</param>
public sealed record LobbyView(string Tab, OwnGames Own, ListedGames Listed, Featured Featured, ScoresView Scores, int Online, ChatView? Chat);

/// <summary>The newest listed games of each kind, the same for everyone.</summary>
public sealed class ListedGames
{
    const int Shown = 20, Considered = 100;

    ListedGames((GameKind, List<Table>, List<Table>)[] kinds) => Kinds = kinds;

    internal (GameKind Kind, List<Table> Open, List<Table> Running)[] Kinds { get; }

    internal static async Task<ListedGames> Read(Tables tables, IPresence crowd) => new(await Task.WhenAll(Enum.GetValues<GameKind>().Select(async kind =>
    {
        List<Table> waiting = [.. await tables.Listed(kind, Status.Countdown, Shown), .. await tables.Listed(kind, Status.Waiting, Considered)];
        var open = waiting.Where(table => table.HasFreeSeat && crowd.IsPresent(table.HostId));

        // A round of Snake that none of its players came back to after a restart stands still.
        var running = (await tables.Listed(kind, Status.Playing, Shown)).Where(table => kind != GameKind.Snake || table.SeatedPeople.Any(person => crowd.IsPresent(person.Id)));
        return (kind, open.Take(Shown).ToList(), running.ToList());
    })));
}
