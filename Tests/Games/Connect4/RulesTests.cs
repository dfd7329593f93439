using CsCheck;
using Games.Connect4;
using Games.Db;

namespace Games.Tests.Connect4;

public class RulesTests
{
    static readonly Player Red = new("r", "red", PlayerKind.Guest), Yellow = new("y", "yellow", PlayerKind.Guest);

    [Fact]
    public void Positions_and_sequences_match_the_published_counts_to_eight_moves()
    {
        // From the README of the public test data. Its positions agree with OEIS A212693, and a sequence stops at a win.
        long[] positions = [7, 49, 238, 1120, 4263, 16422, 54859, 184275];
        long[] sequences = [7, 49, 343, 2401, 16807, 117649, 823536, 5673234];

        Dictionary<Board, long> ways = new() { [new Board()] = 1 };
        for (var ply = 0; ply < 8; ply++)
        {
            Dictionary<Board, long> next = [];
            foreach (var (board, count) in ways.Where(way => !way.Key.HasFour))
            {
                foreach (var child in Enumerable.Range(0, 7).Where(column => !board.IsFull(column)).Select(board.With)) next[child] = next.GetValueOrDefault(child) + count;
            }
            ways = next;
            Assert.Equal((positions[ply], sequences[ply]), (ways.Count, ways.Values.Sum()));
        }
    }

    [Fact]
    public void A_win_with_the_last_disc_is_not_a_draw()
    {
        var game = After("211131416572345677654327654322345677654321");
        Assert.Equal((Status.Finished, 1, EndReason.Four), (game.Table.Status, game.Table.Winner, game.Reason));
    }

    [Fact]
    public void A_full_board_without_four_is_a_draw()
    {
        var game = After("121212212121343434434343565656656565777777");
        Assert.Equal((Status.Finished, null, EndReason.Full), (game.Table.Status, game.Table.Winner, game.Reason));
    }

    [Fact]
    public void Every_disc_of_a_long_line_wins() => Assert.Equal("""
        Y Y . Y Y . .
        * * * * * . .
        """, Draw(After("112244553").Board, rows: 2));

    [Fact]
    public void A_line_does_not_run_from_the_top_of_one_column_into_the_next() => Assert.False(Board.After("212111171").HasFour);

    [Fact]
    public void Winning_discs_are_those_that_a_plain_search_finds() => Gen.Int[0, 6].Array[70].Sample(columns =>
    {
        var board = columns.Aggregate(new Board(), (before, column) => before.HasFour || before.IsFull(column) ? before : before.With(column));
        var cells = (from x in Enumerable.Range(0, 7) from y in Enumerable.Range(0, 6) select (x, y)).ToHashSet();
        var inLines =
            from start in cells
            from step in ((int X, int Y)[])[(1, 0), (0, 1), (1, 1), (1, -1)]
            let line = Enumerable.Range(0, 4).Select(i => (x: start.x + i * step.X, y: start.y + i * step.Y))
            where line.All(cell => cells.Contains(cell) && board.SeatAt(cell.x, cell.y) is { } seat && seat == board.SeatAt(start.x, start.y))
            from cell in line
            select cell;
        return inLines.ToHashSet().SetEquals(cells.Where(cell => board.Wins(cell.x, cell.y)));
    }, seed: "0000connect4", iter: 500, threads: 1);

    [Fact]
    public void A_rematch_swaps_colours_and_carries_the_score()
    {
        var next = After(Duel.RedWins).Rematch(Yellow.Id).Seating.ToTable("next", Game.Kind);
        Assert.Equal([new Seat(Yellow), new Seat(Red, Invited: true, Wins: 1)], next.Seats.ToArray());
        Assert.Equal(Refusal.GameFull, next.Join(new Player("s", "stranger", PlayerKind.Guest)).Refusal);
    }

    static Game After(string moves) => moves.Aggregate(
        new Terms().NewGame(Seating.Of(Red, capacity: 2, Yellow).ToTable("game", Game.Kind), now: 0),
        (game, move) => Assert.IsType<Game>(game.Drop(new(game.Table.Turn == 0 ? Red.Id : Yellow.Id, Now: 0), move - '1').Value));

    static string Draw(Board board, int rows) => string.Join('\n', Enumerable.Range(0, rows).Reverse().Select(row =>
        string.Join(' ', Enumerable.Range(0, 7).Select(column => board.Wins(column, row) ? '*' : board.SeatAt(column, row) is { } seat ? "RY"[seat] : '.'))));
}
