using Games.Db;
using Games.Infrastructure.Streams;
using RazorSlices;

namespace Games.Features.Players;

/// <summary>The highest ratings that are not provisional.</summary>
public sealed class Leaders
{
    Leaders(List<LeaderRow> rows) => Rows = rows;

    internal List<LeaderRow> Rows { get; }

    internal static async Task<Leaders> Read(Database database, TimeProvider clock) => new(await database.Read(db => db.Leaders(clock.Now(), 50)));
}

internal sealed class LeadersBroadcast(Database database, TimeProvider clock) : ComponentBroadcast<Leaders>(Subjects.Leaderboard)
{
    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<Leaders> Read() => await Leaders.Read(database, clock);

    protected override RazorSlice Render(Leaders leaders, int audience) => LeaderTable.Create(leaders);
}
