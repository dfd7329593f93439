using RazorSlices;

namespace Games.Features.Optional.Challenges;

public sealed class OnlineView
{
    internal string ElementId { get; init; } = "";
    internal Text Heading { get; init; } = "";
    internal List<Player> Accounts { get; init; } = [];
}

/// <summary>The accounts of one kind that are online. Each of them sees the list without its own name.</summary>
internal abstract class OnlineListBroadcast(OnlineAccounts online, PlayerKind kind, string elementId, Text heading)
    : ComponentBroadcast<List<Player>>(OnlineAccounts.Subject, Subjects.PlayerNames)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(500);

    protected override async ValueTask<List<Player>> Read() => await online.Read(kind);

    protected override int AudienceOf(List<Player> accounts, string playerId) =>
        accounts.FindIndex(account => account.Id == playerId);

    protected override RazorSlice Render(List<Player> accounts, int audience)
    {
        var others = accounts.Where((_, index) => index != audience);
        return OnlineList.Create(
            new OnlineView
            {
                ElementId = elementId,
                Heading = heading,
                Accounts = [.. others],
            }
        );
    }
}

internal sealed class OnlinePeopleBroadcast(OnlineAccounts online)
    : OnlineListBroadcast(online, PlayerKind.Account, "online-accounts", T("Online now"));

internal sealed class OnlineBotsBroadcast(OnlineAccounts online)
    : OnlineListBroadcast(online, PlayerKind.BotAccount, "online-bots", T("Bots online"));
