using Games.Db;
using Games.Infrastructure.Streams;
using Games.Ratings;
using RazorSlices;

namespace Games.Features.Profiles;

/// <summary>The highest ratings that are not provisional.</summary>
public sealed class Leaders
{
    internal List<LeaderRow> Rows { get; private init; } = [];

    internal static async Task<Leaders> Read(Database database, TimeProvider clock)
    {
        var rows = await database.Read(db => db.Leaders(clock.Now(), count: 50));
        return new Leaders { Rows = rows };
    }
}

internal sealed class LeadersBroadcast(Database database, TimeProvider clock)
    : ComponentBroadcast<Leaders>(Ledger.Subject, Subjects.PlayerNames)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<Leaders> Read() => await Leaders.Read(database, clock);

    protected override RazorSlice Render(Leaders leaders, int audience) => LeaderTable.Create(leaders);
}
