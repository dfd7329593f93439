using Games.Connect4.Live;
using Games.Features.Optional.Puzzles.Rules;
using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Optional.Puzzles;

/// <summary>Reads all that a puzzle's page shows one player.</summary>
internal sealed class PuzzleReader(
    Database database,
    PuzzleCatalog catalog,
    FairPlay fairPlay,
    Urls urls,
    TimeProvider clock
)
{
    /// <summary>A result may be posted anywhere, so its link is no invitation to a private site.</summary>
    public string DailyLinkFor(HttpRequest request) => urls.ForSharing(request, urls.To("/puzzles/daily"));

    public async Task<PuzzleView> Read(Puzzle puzzle, string playerId, string dailyLink)
    {
        var nextMistake = await NextMistakeAfter(puzzle, playerId);
        var today = catalog.Today;
        var isDaily = puzzle.Id == PuzzleCatalog.DailyOf(today).Id;
        return await database.Read(db => new PuzzleView(puzzle, catalog.AttemptOf(db, playerId, puzzle))
        {
            OwnRating = db.PuzzleRatingOf(playerId, clock.Now()).ShownRating,
            PuzzlesPoints = db.RatingOf(puzzle).ShownRating.Points,
            Daily = isDaily ? DailyView.Read(db, playerId, today) : null,
            WasYesterdaysDaily = puzzle.Id == PuzzleCatalog.DailyOf(today - 1).Id,
            DailyLink = dailyLink,
            NextMistakeId = nextMistake?.Id,
        });
    }

    async Task<Puzzle?> NextMistakeAfter(Puzzle puzzle, string playerId)
    {
        if (puzzle.GameId is null)
        {
            return null;
        }

        var mistakes = await catalog.MistakesIn(puzzle.GameId);
        var withheld = await fairPlay.For(playerId);
        mistakes.RemoveAll(other => withheld.Contains(other.Board));
        return mistakes.Find(other =>
            other.Moves.Length > puzzle.Moves.Length && other.Board.Turn == puzzle.Board.Turn
        );
    }
}

internal sealed class PuzzleBroadcast(Puzzle puzzle, string playerId, string dailyLink, PuzzleReader reader)
    : ComponentBroadcast<PuzzleView>(PuzzleStore.SubjectOf(playerId), Midnight.Subject)
{
    public override (Type, string) Key => (GetType(), $"{playerId} {puzzle.Id}");

    protected override async ValueTask<PuzzleView> Read() => await reader.Read(puzzle, playerId, dailyLink);

    protected override RazorSlice Render(PuzzleView view, int audience) => PuzzleComponent.Create(view);
}
