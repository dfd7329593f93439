using CsCheck;
using Games.Connect4;
using Games.Turns;

namespace Games.Tests.Connect4;

public class RulesTests
{
    static readonly Player Red = new("r", "red", PlayerKind.Guest);
    static readonly Player Yellow = new("y", "yellow", PlayerKind.Guest);

    [Fact]
    public void Positions_and_sequences_match_the_published_counts_to_eight_moves()
    {
        // From the README of the public test data. Its positions agree with OEIS A212693, and a sequence stops at a
        // win.
        long[] positions = [7, 49, 238, 1120, 4263, 16422, 54859, 184275];
        long[] sequences = [7, 49, 343, 2401, 16807, 117649, 823536, 5673234];

        Dictionary<Board, long> ways = new() { [new Board()] = 1 };
        for (var ply = 0; ply < 8; ply++)
        {
            Dictionary<Board, long> next = [];
            foreach (var (board, count) in ways.Where(way => !way.Key.HasFour))
            {
                var freeColumns = Enumerable.Range(0, 7).Where(column => !board.IsFull(column));
                foreach (var child in freeColumns.Select(board.With))
                {
                    next[child] = next.GetValueOrDefault(child) + count;
                }
            }
            ways = next;
            Assert.Equal(positions[ply], ways.Count);
            Assert.Equal(sequences[ply], ways.Values.Sum());
        }
    }

    [Fact]
    public void A_win_with_the_last_disc_is_not_a_draw()
    {
        var game = After("211131416572345677654327654322345677654321");
        Assert.Equal(Status.Finished, game.Table.Status);
        Assert.Equal(1, game.Table.Winner);
        Assert.Equal(Connect4State.Four, game.Reason);
    }

    [Fact]
    public void A_full_board_without_four_is_a_draw()
    {
        var game = After("121212212121343434434343565656656565777777");
        Assert.Equal(Status.Finished, game.Table.Status);
        Assert.Null(game.Table.Winner);
        Assert.Equal(Connect4State.Full, game.Reason);
    }

    [Fact]
    public void Every_disc_of_a_long_line_wins()
    {
        const string expected = """
            Y Y . Y Y . .
            * * * * * . .
            """;
        Assert.Equal(expected, Draw(After("112244553").Board, rows: 2));
    }

    [Fact]
    public void A_line_does_not_run_from_the_top_of_one_column_into_the_next() =>
        Assert.False(Board.After("212111171").HasFour);

    [Fact]
    public void Winning_discs_are_those_that_a_plain_search_finds() =>
        Gen.Int[0, 6].Array[70].Sample(CheckWinningDiscs, seed: "0000connect4", iter: 500, threads: 1);

    [Fact]
    public void A_rematch_keeps_both_seats_with_the_colours_swapped()
    {
        var next = After(Duel.RedWins).Rematch(Yellow.Id).ToTable("next", Connect4State.Kind);

        Assert.Equal([new Seat(Yellow), new Seat(Red, Invited: true, Wins: 1)], next.Seats.ToArray());
        Assert.Equal(TableRefusals.GameFull, next.Join(new Player("s", "stranger", PlayerKind.Guest)).Refusal);
    }

    static void CheckWinningDiscs(int[] columns)
    {
        var board = new Board();
        foreach (var column in columns)
        {
            if (!board.HasFour && !board.IsFull(column))
            {
                board = board.With(column);
            }
        }

        var cells = from x in Enumerable.Range(0, 7) from y in Enumerable.Range(0, 6) select (x, y);
        var discs = cells.Where(cell => board.SeatAt(cell.x, cell.y) is not null).ToHashSet();
        (int X, int Y)[] steps = [(1, 0), (0, 1), (1, 1), (1, -1)];
        var inLines =
            from start in discs
            from step in steps
            let line = Enumerable.Range(0, 4).Select(i => (x: start.x + i * step.X, y: start.y + i * step.Y))
            where
                line.All(cell => discs.Contains(cell) && board.SeatAt(cell.x, cell.y) == board.SeatAt(start.x, start.y))
            from cell in line
            select cell;

        Assert.Equal(inLines.ToHashSet(), cells.Where(cell => board.Wins(cell.x, cell.y)).ToHashSet());
    }

    static TurnGame After(string moves)
    {
        var table = Seating.Of(Red, capacity: 2, Yellow).ToTable("game", Connect4State.Kind);
        var game = TurnGame.New(Connect4State.Rules, table, seed: 0, now: 0);
        foreach (var move in moves)
        {
            var player = game.Table.Turn == 0 ? Red : Yellow;
            var outcome = game.Move(new PlayerAction(player.Id, Now: 0), $"{move}");
            game = Assert.IsType<TurnGame>(outcome.Value);
        }
        return game;
    }

    static string Draw(Board board, int rows)
    {
        char Letter(int column, int row) =>
            board.SeatAt(column, row) switch
            {
                null => '.',
                _ when board.Wins(column, row) => '*',
                0 => 'R',
                _ => 'Y',
            };

        string Row(int row) => string.Join(' ', Enumerable.Range(0, 7).Select(column => Letter(column, row)));

        return string.Join('\n', Enumerable.Range(0, rows).Reverse().Select(Row));
    }
}
