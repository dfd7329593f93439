using Games.Ratings;
using RazorSlices;

namespace Games.Features.Optional.Profiles;

/// <summary>The highest ratings that are not provisional, of one kind of account.</summary>
public sealed class Leaders
{
    internal List<LeaderRow> Rows { get; init; } = [];
}

internal sealed class LeadersBroadcast(PlayerKind kind, Database database, TimeProvider clock)
    : ComponentBroadcast<Leaders>(Ledger.Subject, Subjects.PlayerNames)
{
    public override (Type, string) Key => (GetType(), kind.Word());

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<Leaders> Read()
    {
        var rows = await database.Read(db => db.Leaders(kind, clock.Now(), count: 50));
        return new Leaders { Rows = rows };
    }

    protected override RazorSlice Render(Leaders leaders, int audience) => LeaderTable.Create(leaders);
}
