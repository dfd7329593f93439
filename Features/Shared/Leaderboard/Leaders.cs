using Games.Ratings;
using RazorSlices;

namespace Games.Features.Shared.Leaderboard;

/// <summary>The highest ratings that are not provisional, of one game and one kind of account.</summary>
public sealed class Leaders
{
    internal string GameKind { get; init; } = "";
    internal List<LeaderRow> Rows { get; init; } = [];
}

internal sealed class LeadersBroadcast(string gameKind, PlayerKind kind, Database database, TimeProvider clock)
    : ComponentBroadcast<Leaders>(Subjects.Ratings, Subjects.PlayerNames)
{
    public override (Type, string) Key => (GetType(), $"{gameKind} {kind}");

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<Leaders> Read()
    {
        var rows = await database.Read(db => db.Leaders(gameKind, kind, clock.Now(), count: 50));
        return new Leaders { GameKind = gameKind, Rows = rows };
    }

    protected override RazorSlice Render(Leaders leaders, int audience) => LeaderTable.Create(leaders);
}
