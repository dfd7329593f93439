using Games.Connect4.Solving;
using RazorSlices;

namespace Games.Features.Analysis;

/// <summary>One player's analysis board. It follows their games too, for the sake of <see cref="FairPlay"/>.</summary>
internal sealed class ColumnsBroadcast(string moves, string playerId, SearchQueue searches, FairPlay fairPlay)
    : SearchBroadcast<ColumnsView>(Subjects.Player(playerId))
{
    ColumnsView view = new(moves);

    public override (Type, string) Key => (GetType(), $"{playerId} {moves}");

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

    protected override async ValueTask<ColumnsView> Read()
    {
        var isWithheld = await fairPlay.Withholds(playerId, view.Board);

        // The progress is read first, so that "done" is never shown with the scores from before.
        var progress = Progress;
        return isWithheld ? view.Withheld() : view with { Progress = progress };
    }

    protected override RazorSlice Render(ColumnsView state, int audience) => AnalysisBoard.Create(state);
}
