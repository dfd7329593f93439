using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Features.Optional.Puzzles;

/// <summary>Finds puzzles in seeded games between the computer's levels, at most one in each game.</summary>
internal sealed class PuzzleMaker(List<Puzzle> known)
{
    /// <summary>For each colour and depth.</summary>
    public const int Quota = 150;

    // Earlier positions are slow to prove, and with fewer columns a guess would do.
    const int MinDiscs = 10;
    const int MinColumns = 3;

    // Judging every first move takes no more than this, which is some 40 ms.
    const int MaxNodes = 100_000;

    readonly Solver solver = new();

    // Its table is cleared for each puzzle, so that its count of nodes depends on nothing else.
    readonly Solver coldSolver = new(tableMegabytes: 4);
    readonly HashSet<string> ids = [.. known.Select(puzzle => puzzle.Id)];
    readonly Dictionary<(int Seat, int? WinIn), int> counts = known.CountBy(KindOf).ToDictionary();

    bool IsComplete => counts.Count(kind => kind.Value >= Quota) == 2 * (Puzzle.MaxWinIn - Puzzle.MinWinIn + 1);

    /// <summary>Gives new puzzles until each quota is met.</summary>
    public IEnumerable<Puzzle> Missing()
    {
        for (var seed = 0; !IsComplete; seed++)
        {
            var game = Play(seed);
            var isUsed = known.Exists(puzzle => game.StartsWith(puzzle.Moves, StringComparison.Ordinal));
            if (isUsed || FindIn(game) is not { } puzzle)
            {
                continue;
            }

            ids.Add(puzzle.Id);
            counts[KindOf(puzzle)] = counts.GetValueOrDefault(KindOf(puzzle)) + 1;
            yield return puzzle;
        }
    }

    static (int Seat, int? WinIn) KindOf(Puzzle puzzle) => (puzzle.Board.Turn, puzzle.WinIn);

    static List<int> OpenColumns(Board board) => [.. Solver.Columns.Where(column => !board.IsFull(column))];

    string Play(int seed)
    {
        var random = new Random(seed);
        int[] levels = [random.Next(2, 5), random.Next(2, 4)];
        random.Shuffle(levels);

        var board = new Board();
        var moves = "";
        while (board.HasEmptyCell && !board.HasFour)
        {
            // The first level's chance moves make the openings differ.
            var level = moves.Length < 4 ? 1 : levels[board.Turn];
            var column = Computer.Choose(board, level, random.Next(), solver);
            board = board.With(column);
            moves += column + 1;
        }
        return moves;
    }

    /// <summary>Of a game's puzzles, the one of the kind that is scarcest.</summary>
    Puzzle? FindIn(string game)
    {
        var starts = Enumerable.Range(0, game.Length).Skip(MinDiscs).Select(count => game[..count]);
        var wins = starts.Select(AsQuickWin).OfType<Puzzle>();
        var wanted = wins.Where(puzzle => counts.GetValueOrDefault(KindOf(puzzle)) < Quota && !ids.Contains(puzzle.Id));
        var found = wanted.OrderBy(puzzle => counts.GetValueOrDefault(KindOf(puzzle))).FirstOrDefault(IsSound);
        return found is null
            ? null
            : found with
            {
                Themes = Themes.Of(found.Moves, solver.Solution(found.Board, found.Score)),
            };
    }

    Puzzle? AsQuickWin(string moves)
    {
        var board = Board.After(moves);
        var position = Position.Of(board);
        var isObvious = position.WinningMoves != 0 || Themes.ThreatsToBlock(position) != 0;
        if (isObvious || OpenColumns(board).Count < MinColumns)
        {
            return null;
        }

        for (var winIn = Puzzle.MinWinIn; winIn <= Puzzle.MaxWinIn; winIn++)
        {
            var score = Puzzle.ScoreOfWinIn(board, winIn);
            if (score > 0 && solver.Reaches(position, score))
            {
                return new Puzzle(PuzzleFile.IdOf(board), moves, score);
            }
        }
        return null;
    }

    /// <summary>Exactly one move wins, and all are quick to judge.</summary>
    bool IsSound(Puzzle puzzle)
    {
        coldSolver.Clear();
        var winningMoves = 0;
        foreach (var column in OpenColumns(puzzle.Board))
        {
            var score = coldSolver.ScoreOfMove(puzzle.Board, column);
            winningMoves += score > 0 ? 1 : 0;
            if (winningMoves > 1 || coldSolver.Nodes > MaxNodes)
            {
                return false;
            }
        }
        return true;
    }
}
