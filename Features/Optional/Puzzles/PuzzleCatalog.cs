using System.Data;
using Games.Connect4;
using Games.Connect4.Live;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>The puzzles that we ship, and those that reviews have found in people's own games.</summary>
internal sealed class PuzzleCatalog(
    Database database,
    Connect4Games games,
    FairPlay fairPlay,
    Random random,
    TimeProvider clock,
    IProvedScores? proved = null
)
{
    const int DayMs = 24 * 60 * 60 * 1000;

    // The next puzzle is one of this many that are nearest to the player's rating.
    const int Choices = 40;

    // A prime stride goes through all daily puzzles before any comes again.
    const int DailyStride = 7919;

    static readonly Refusal Unknown = new(
        RefusalKind.NotFound,
        T("There is no such puzzle. The link may be cut short.")
    );

    static readonly Lazy<List<Puzzle>> Loaded = new(Load);
    static readonly Lazy<Dictionary<string, Puzzle>> ById = new(() => All.ToDictionary(puzzle => puzzle.Id));
    static readonly Lazy<List<Puzzle>> Dailies = new(() => All.FindAll(puzzle => puzzle.WinIn is >= 3 and <= 5));

    public static List<Puzzle> All => Loaded.Value;

    /// <summary>Counted from 1970, in UTC.</summary>
    public int Today => (int)(clock.Now() / DayMs);

    public static Puzzle DailyOf(int day) => Dailies.Value[(int)((long)day * DailyStride % Dailies.Value.Count)];

    public Attempt AttemptOf(IDbConnection db, string playerId, Puzzle puzzle)
    {
        var today = Today;
        var stored = db.StoredAttempt(playerId, puzzle.Id);
        return puzzle.Id == DailyOf(today).Id ? stored.AsDailyOf(today) : stored;
    }

    /// <summary>A puzzle's goal is the value of its position, so the player may be refused it.</summary>
    public async Task<Outcome<Puzzle>> Find(string id, string playerId)
    {
        var withheld = await fairPlay.For(playerId);
        if (id.Split('-') is [var gameId, var moveNumber])
        {
            return await FindMistake(gameId, moveNumber, withheld);
        }

        if (!ById.Value.TryGetValue(id, out var puzzle))
        {
            return Unknown;
        }

        return withheld.Contains(puzzle.Board) ? FairPlay.Withheld : puzzle;
    }

    /// <summary>The moves that a game's review has found to change the outcome, in order.</summary>
    public async Task<List<Puzzle>> MistakesIn(string gameId)
    {
        var game = await games.FindIfSound(gameId);
        if (proved is null || game?.Table.Status != Status.Finished)
        {
            return [];
        }

        List<Puzzle> mistakes = [];
        var scores = await database.Read(db => proved.Of(db, gameId));
        for (var moves = game.Opening.Length; moves < game.Moves.Length; moves++)
        {
            var areProved = scores.ContainsKey(moves) && scores.ContainsKey(moves + 1);
            if (areProved && Math.Sign(scores[moves]) != Math.Sign(-scores[moves + 1]))
            {
                mistakes.Add(
                    new Puzzle($"{gameId}-{moves + 1}", game.Moves[..moves], scores[moves]) { GameId = gameId }
                );
            }
        }
        return mistakes;
    }

    /// <summary>One that the player has not tried, near their rating. Today's daily is kept for its own link.</summary>
    public async Task<Puzzle> NextFor(string playerId)
    {
        var own = await database.Read(db => db.PuzzleRatingOf(playerId, clock.Now()));
        var moved = await database.Read(db => db.MovedPuzzleRatings());
        var tried = await database.Read(db => db.TriedPuzzleIds(playerId));
        tried.Add(DailyOf(Today).Id);
        var untried = All.FindAll(puzzle => !tried.Contains(puzzle.Id));

        // Many puzzles start from one rating, so their order is drawn by lot.
        var nearestFirst = (untried.Count > 0 ? untried : All).OrderBy(Distance).ThenBy(_ => random.Next());
        var nearest = nearestFirst.Take(Choices).ToList();
        return nearest[random.Next(nearest.Count)];

        double Distance(Puzzle puzzle) =>
            Math.Abs(moved.GetValueOrDefault(puzzle.Id, puzzle.FirstRating.Points) - own.Points);
    }

    async Task<Outcome<Puzzle>> FindMistake(string gameId, string moveNumber, WithheldPositions withheld)
    {
        var game = await games.FindIfSound(gameId);
        if (game is null || WholeNumber.Parse(moveNumber, 1, game.Moves.Length) is not { } number)
        {
            return Unknown;
        }

        // This comes before the lookup, because whether the move was a mistake is an answer too.
        var moves = game.Moves[..(int)number];
        if (withheld.Contains(Board.After(moves[..^1])) || withheld.Contains(Board.After(moves)))
        {
            return FairPlay.Withheld;
        }

        var mistakes = await MistakesIn(gameId);
        var mistake = mistakes.Find(puzzle => puzzle.Id == $"{gameId}-{moveNumber}");
        return mistake is null ? Unknown : mistake;
    }

    static List<Puzzle> Load()
    {
        using var text = new StreamReader(typeof(PuzzleCatalog).Assembly.GetManifestResourceStream("puzzles.txt")!);
        return [.. text.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(PuzzleFile.Parse)];
    }
}
