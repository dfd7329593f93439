using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>High-score tables. The lobby has all of them, and CSS shows the one that its form has chosen.</summary>
public sealed class ScoresView
{
    internal List<(Setup Setup, List<BestRow> Rows)> Tables { get; } = [];

    internal static async Task<ScoresView> Read(HighScores scores, Setup[] setups)
    {
        var view = new ScoresView();
        foreach (var setup in setups)
        {
            var rows = await scores.Top(setup);
            view.Tables.Add((setup, rows));
        }
        return view;
    }
}

internal sealed class AllScoresBroadcast(HighScores scores) : ScoresBroadcast(scores, AllSetups)
{
    static readonly Setup[] AllSetups =
    [
        .. from grid in Enum.GetValues<Grid>() from speed in Enum.GetValues<Speed>() select new Setup(grid, speed),
    ];
}

internal class ScoresBroadcast(HighScores scores, Setup[] setups)
    : ComponentBroadcast<ScoresView>(SnakeSubjects.HighScores, Subjects.PlayerNames)
{
    public override (Type, string) Key => (GetType(), string.Join(' ', setups));

    protected override TimeSpan MinInterval => TimeSpan.FromMilliseconds(250);

    protected override async ValueTask<ScoresView> Read() => await ScoresView.Read(scores, setups);

    protected override RazorSlice Render(ScoresView view, int audience) => HighScoreTables.Create(view);
}
