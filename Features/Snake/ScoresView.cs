using Games.Connect4.Solving;
using Games.Db;
using Games.Infrastructure.Streams;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>High-score tables. The lobby has all nine, and CSS shows the one that its form has chosen.</summary>
public sealed class ScoresView
{
    internal static readonly Setup[] All = [.. Enum.GetValues<Grid>().SelectMany(_ => Enum.GetValues<Speed>(), (grid, speed) => new Setup(grid, speed))];

    ScoresView((Setup, List<BestRow>)[] tables) => Tables = tables;

    internal (Setup Setup, List<BestRow> Rows)[] Tables { get; }

    internal static async Task<ScoresView> Read(HighScores scores, Setup[] setups) =>
        new(await Task.WhenAll(setups.Select(async setup => (setup, await scores.Top(setup)))));
}

internal sealed class ScoresBroadcast(HighScores scores, Setup[] setups) : ComponentBroadcast<ScoresView>(Subjects.HighScores)
{
    public override (Type, string) Key => (GetType(), string.Join(' ', setups));

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ScoresView> Read() => await ScoresView.Read(scores, setups);

    protected override RazorSlice Render(ScoresView view, int audience) => HighScoreTables.Create(view);
}
