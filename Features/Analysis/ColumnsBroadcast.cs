using Games.Connect4.Solving;
using RazorSlices;

namespace Games.Features.Analysis;

internal sealed class ColumnsBroadcast(string moves, SearchQueue searches)
    : SearchBroadcast<ColumnsView>($"analysis.m{moves}")
{
    ColumnsView view = new(moves);

    protected override async Task Search(Action<bool> waits, CancellationToken leaves)
    {
        foreach (var column in view.Unproved.ToList())
        {
            var position = Position.Of(view.Board.With(column));
            var score = await searches.Ask((solver, stop) => solver.Score(position, stop), waits, leaves);
            view = view with { Scores = view.Scores.SetItem(column, -score) };
            Wake();
        }
    }

    protected override ValueTask<ColumnsView> Read() => new(view with { Progress = Progress });

    protected override RazorSlice Render(ColumnsView state, int audience) => AnalysisBoard.Create(state);
}
