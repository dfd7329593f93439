using System.Security.Cryptography;
using System.Text;
using CsCheck;
using Games.Snake;

namespace Games.Tests.Snake;

public class ArenaTests
{
    static readonly Gen<(ulong Seed, int Snakes, char[] Turns)> Rounds = Gen.Select(
        Gen.ULong,
        Gen.Int[1, 4],
        Gen.Char["urdl...."].Array[160]
    );

    [Fact]
    public void Following_a_tail_is_safe_unless_that_snake_has_just_eaten()
    {
        var arena = Diagram(
            """
            . . . . . .
            . . b b B .
            a a A . . .
            """
        );
        Assert.True(arena.Tick("u.").Snakes[0].IsAlive);

        var fed = arena with { Snakes = arena.Snakes.SetItem(1, arena.Snakes[1].Eat()) };
        var death = fed.Tick("u.").Snakes[0].Death;
        Assert.Equal(Cause.Body, death?.Cause);
        Assert.Equal(1, death?.Other);
    }

    [Theory]
    [InlineData("a a A . B b b .", false, false)]
    [InlineData("a a A . B b b b", false, true)]
    [InlineData("a a A * B b b .", false, false)]
    [InlineData("a a A B b b b .", false, false)]
    public void Where_heads_meet_only_a_strictly_longest_lives(string row, bool aLives, bool bLives) =>
        Assert.Equal([aLives, bLives], Diagram(row).Tick("..").Snakes.Select(snake => snake.IsAlive));

    [Fact]
    public void Several_can_grow_on_one_food()
    {
        var snakes = Diagram("a a A * B b b b").Tick("..").Snakes;
        Assert.Equal([1, 1], snakes.Select(snake => snake.Score));
        Assert.Equal([3, 4, 5, 6, 6], snakes[1].Body.Select(cell => cell.X));
    }

    [Fact]
    public void A_snake_that_hits_the_wall_is_no_obstacle_on_that_tick()
    {
        var arena = Diagram(
            """
            . . a a A
            . . b b B
            """
        );
        Assert.Equal([Cause.Wall, null], arena.Tick(".u").Snakes.Select(snake => snake.Death?.Cause));
    }

    [Fact]
    public void Filling_the_board_wins()
    {
        var game = RunningGame(snakes: 1);
        var arena = Diagram("a a A\n* . .");
        // Round and round the six cells.
        while (!game.IsOver(arena) && arena.Ticks < 100)
        {
            var turn = arena.Snakes[0].Head switch
            {
                (2, 0) => "d",
                (2, 1) => "l",
                (0, 1) => "u",
                (0, 0) => "r",
                _ => ".",
            };
            arena = arena.Tick(turn);
        }

        Assert.Equal(6, arena.Snakes[0].Body.Distinct().Count());
        Assert.Equal(0, game.Record("", arena, isEnd: true).Table.Winner);
    }

    [Fact]
    public void After_ten_minutes_only_a_strictly_longest_wins()
    {
        var game = RunningGame(snakes: 2);
        var uneven = Diagram("a a A * B b b b");

        Assert.False(game.IsOver(uneven with { Ticks = 7199 }));
        Assert.True(game.IsOver(uneven with { Ticks = 7200 }));
        Assert.Equal(1, game.Record("", uneven, true).Table.Winner);
        Assert.Null(game.Record("", Diagram("a a A * B b b"), true).Table.Winner);
    }

    [Fact]
    public void Every_start_is_fair_to_every_snake()
    {
        foreach (var setup in Enum.GetValues<Grid>().Select(grid => new Setup(grid, Speed.Normal)))
        {
            for (var count = 1; count <= setup.MaxSnakes; count++)
            {
                var arena = Arena.Start(setup.Size.Width, setup.Size.Height, count, seed: (ulong)count);
                var lanes = arena.Snakes.Select(snake => snake.Head.Y).Order().ToList();
                Assert.All(lanes.Zip(lanes.Skip(1)), pair => Assert.True(pair.Second - pair.First >= 3));
                while (arena.Snakes.All(snake => snake.IsAlive))
                {
                    arena = arena.Tick("........");
                }

                Assert.All(arena.Snakes, snake => Assert.Equal(Cause.Wall, snake.Death?.Cause));
                Assert.All(arena.Snakes, snake => Assert.Equal(setup.Size.Width - 3, snake.Death?.Tick));
            }
        }
    }

    [Fact]
    public void Every_board_of_a_random_round_is_a_legal_one() =>
        Rounds.Sample(
            round =>
            {
                foreach (var arena in Play(Arena.Start(9, 9, round.Snakes, round.Seed), round.Turns, reversed: false))
                {
                    var living = arena.Snakes.Where(snake => snake.IsAlive).ToList();
                    var cells = living.SelectMany(snake => snake.Body.Distinct()).Concat(arena.Food).ToList();
                    Assert.Equal(cells.Count, cells.Distinct().Count(arena.Contains));
                    Assert.Equal(round.Snakes / 2 + 1, arena.Food.Length);
                    Assert.All(living, snake => Assert.Equal(3 + snake.Score, snake.Body.Length));
                }
            },
            seed: "00000arenas1",
            iter: 300,
            threads: 1
        );

    [Fact]
    public void Seat_order_never_matters() =>
        Rounds.Sample(
            round =>
            {
                var start = Arena.Start(9, 9, round.Snakes, round.Seed);
                var plain = Play(start, round.Turns, reversed: false);
                var mirrored = Play(WithSeatsReversed(start), round.Turns, reversed: true);
                Assert.Equal(plain.Select(Describe), mirrored.Select(WithSeatsReversed).Select(Describe));
            },
            seed: "00000arenas2",
            iter: 300,
            threads: 1
        );

    [Fact]
    public void The_random_numbers_are_SplitMix64()
    {
        var first = new SeededRandom(0).Next;
        Assert.Equal(0xE220A8397B1DCDAF, first.Bits);
        Assert.Equal(0x6E789E6AA1B965F4UL, first.Next.Bits);
    }

    [Fact]
    public void A_stored_round_replays_as_it_always_has()
    {
        const string turns =
            "..u.....rd........r...............d.u...ld....u....l.l.............."
            + "...........l.............d.ur.r.d.......d...r.r....................";
        var boards = Play(Arena.Start(15, 15, 3, seed: 2026), turns.ToCharArray(), reversed: false).ToList();
        Assert.True(boards[^1].Snakes.Sum(snake => snake.Score) > 5);
        var film = Encoding.UTF8.GetBytes(string.Join('\n', boards.Select(Describe)));
        Assert.StartsWith("A173E5613EA76A13", Convert.ToHexString(SHA256.HashData(film)));
    }

    [Fact]
    public void A_bot_keeps_out_of_a_dead_end_even_for_food()
    {
        var arena = Diagram(
            """
            . . . . . . . .
            . . b b b b b b
            . a a A * . . b
            . . . . b b b b
            . . . . B . . .
            """
        );
        Assert.NotEqual(Direction.Right, Bot.Choose(arena, 0));
    }

    [Fact]
    public void A_bot_keeps_out_of_a_losing_head_on_even_for_food()
    {
        var arena = Diagram(
            """
            . . . . . . . .
            a a A * B b b b
            . . . . . . . .
            """
        );
        Assert.NotEqual(Direction.Right, Bot.Choose(arena, 0));
    }

    [Fact]
    public void Bots_eat_well_but_still_lose_in_the_end()
    {
        var ends = Enumerable
            .Range(0, 10)
            .Select(seed =>
            {
                var arena = Arena.Start(25, 25, 4, (ulong)seed);
                while (arena.Snakes.Count(snake => snake.IsAlive) > 1 && arena.Ticks < 4200)
                {
                    var turns = arena.Snakes.Select(
                        (snake, seat) => snake.IsAlive ? Arena.TurnLetters[(int)Bot.Choose(arena, seat)] : '.'
                    );
                    arena = arena.Tick(string.Concat(turns));
                }
                return arena;
            })
            .ToList();
        Assert.All(ends, arena => Assert.InRange(arena.Ticks, 100, 4199));
        Assert.All(ends, arena => Assert.True(arena.Snakes.Sum(snake => snake.Score) > 25));
    }

    static SnakeGame RunningGame(int snakes)
    {
        var players = Enumerable
            .Range(0, snakes)
            .Select(seat => new Player($"{seat}", $"{seat}", PlayerKind.Guest))
            .ToList();
        var table = Seating.Of(players[0], capacity: snakes, players.Skip(1)).ToTable("id", SnakeGame.Kind);
        return new SnakeGame(table with { Status = Status.Playing }, new Setup(Grid.Small, Speed.Fast), Seed: 1);
    }

    static IEnumerable<Arena> Play(Arena arena, char[] turns, bool reversed)
    {
        var snakes = arena.Snakes.Length;
        foreach (var tick in turns.Chunk(snakes).Where(tick => tick.Length == snakes))
        {
            if (reversed)
            {
                Array.Reverse(tick);
            }

            arena = arena.Tick(tick);
            yield return arena;
        }
    }

    static Arena WithSeatsReversed(Arena arena) => arena with { Snakes = [.. arena.Snakes.Reverse()] };

    static string Describe(Arena arena)
    {
        var parts = arena.Snakes.Select(snake => snake.Body).Append(arena.Food);
        return string.Join('|', parts.Select(cells => string.Join(' ', cells.Select(cell => $"{cell.X},{cell.Y}"))));
    }

    /// <summary>A capital is a head, and its small letters run from it to the tail. A star is food.</summary>
    static Arena Diagram(string picture)
    {
        var rows = picture.Replace(" ", "").Split('\n');
        var marks = rows.SelectMany((row, y) => row.Select((letter, x) => (Letter: letter, Cell: new Cell(x, y))));
        var cells = marks.ToLookup(mark => mark.Letter, mark => mark.Cell);
        var heads = cells.Select(group => group.Key).Where(char.IsUpper).Order();
        var snakes = heads.Select(head => SnakeOf(cells[head].Single(), [.. cells[char.ToLowerInvariant(head)]]));
        return new Arena(rows[0].Length, rows.Length, [.. snakes], [.. cells['*']], new SeededRandom(1));
    }

    static SnakeState SnakeOf(Cell head, List<Cell> loose)
    {
        List<Cell> body = [head];
        while (loose.Count > 0)
        {
            var next = loose.First(cell => cell.DistanceTo(body[^1]) == 1);
            loose.Remove(next);
            body.Add(next);
        }

        var heading = Enum.GetValues<Direction>().Single(way => body[1].Step(way) == head);
        return new SnakeState([.. body], heading);
    }
}
