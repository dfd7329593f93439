using Games.Connect4.Live;
using Games.Connect4.Solving;
using RazorSlices;

namespace Games.Features.Optional.Analysis;

/// <summary>One player's analysis board. It follows their games too, for the sake of <see cref="FairPlay"/>.</summary>
internal sealed class ColumnsBroadcast(
    string moves,
    string playerId,
    string askerId,
    SearchQueue searches,
    FairPlay fairPlay
) : SearchBroadcast<ColumnsView>(askerId, Subjects.Player(playerId))
{
    ColumnsView view = new(moves);

    public override (Type, string) Key => (GetType(), $"{playerId} {moves}");

    protected override async Task Search(Asker asker)
    {
        foreach (var column in view.Unproved.ToList())
        {
            var position = Position.Of(view.Board.With(column));
            var score = await searches.Ask(asker, (solver, stop) => solver.Score(position, stop));
            view = view with { Scores = view.Scores.SetItem(column, -score) };
            Wake();
        }
    }

    protected override async ValueTask<ColumnsView> Read()
    {
        var withheld = await fairPlay.For(playerId);

        // The progress is read first, so that "done" is never shown with the scores from before.
        var progress = Progress;
        return view.Without(withheld) with { Progress = progress };
    }

    protected override RazorSlice Render(ColumnsView state, int audience) => AnalysisBoard.Create(state);
}
