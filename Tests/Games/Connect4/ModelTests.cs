using Games.Connect4;
using Games.Turns;
using Games.Turns.Live;

namespace Games.Tests.Connect4;

/// <summary>
/// Throws random commands, waits and reloads at a stored game, and compares it with a model whose clocks simply tick.
/// </summary>
[Trait("Category", "Storage")]
public class ModelTests
{
    [Fact]
    public async Task A_stored_game_behaves_as_the_plain_model_does()
    {
        // This test keeps the time, so the server must not.
        await using var site = await Site.StartWith(services =>
            services.Remove(services.Single(service => service.ImplementationType == typeof(Deadlines)))
        );
        using var match = await Duel.Start(site);
        var store = site.Get<Store<TurnGame>>();
        var first = await store.Find(match.Id);
        var players = first!.Table.Players.ToArray();
        HashSet<string?> endings = [];

        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var model = new Model();
            var now = site.Clock.Now();
            var seating = Seating.Of(players[0], capacity: 2) with { Terms = new Terms($"1+{Model.Increment / 1000}") };
            var created = await site.Get<GameLifecycles>()[Connect4State.Kind].Create(seating, new Creation());
            var id = created.Value!;
            await store.Change(id, game => game.Join(players[1], now).Then(joined => joined.BeginFirstMoveLimit(now)));

            var commandsAfterEnd = 0;
            while (commandsAfterEnd < 3)
            {
                var waited = random.Next(25) == 0 ? random.Next(40_000) : random.Next(500);
                now += waited;
                model.Wait(waited);
                if (random.Next(5) == 0)
                {
                    await store.Forget(id);
                }

                await store.Change(id, game => game.TimeOut(now));

                var seat = random.Next(2);
                var column = random.Next(7);
                var command = RandomCommand(random);
                var act = new PlayerAction(
                    players[seat].Id,
                    now,
                    random.Next(10) == 0 ? model.Version - 1 : model.Version
                );
                var outcome = await store.Change(id, game => command switch
                    {
                        "resign" => game.Resign(act),
                        "abort" => game.Abort(act),
                        "draw" => game.Draw(act),
                        "takeback" => game.Takeback(act),
                        "decline" => game.Decline(act),
                        _ => game.Move(act, Connect4State.MoveIn(column)),
                    });

                var isAllowed = act.Version == model.Version && model.Ending is null;
                var isTaken = isAllowed && model.Take(seat, command, column);
                Assert.True(isTaken == outcome.Refusal is null, $"Seed {seed}: {command} got {outcome.Refusal}");
                var real = await store.Find(id);
                model.AssertMatches(real!, now);
                if (model.Ending is not null)
                {
                    commandsAfterEnd++;
                }
            }
            endings.Add(model.Ending);
        }
        Assert.Superset(new HashSet<string?> { "four", "time", "resign", "agreed", "aborted" }, endings);
    }

    static string RandomCommand(Random random) =>
        random.Next(150) switch
        {
            0 => "resign",
            1 => "abort",
            < 10 => "draw",
            < 45 => "takeback",
            < 55 => "decline",
            _ => "drop",
        };

    sealed class Model
    {
        public const int Increment = 1000;

        readonly HashSet<(int Seat, string Offer)> open = [];
        readonly HashSet<(int Seat, string Offer)> made = [];
        readonly int[] unanswered = [0, 0];
        readonly long[] timeLeft = [60_000, 60_000];
        string moves = "";
        int furthest;
        int idle;

        // No page says how long it thought here, so these only grow. They say how long a flag waits.
        readonly int[] lagQuota = [3 * 550, 3 * 550];
        long overdue;
        int? winner;

        public int Version { get; private set; }
        public string? Ending { get; private set; }

        int Turn => moves.Length % 2;
        bool HaveBothMoved => furthest >= 2;

        public void AssertMatches(TurnGame real, long now)
        {
            Assert.Equal(moves, real.Moves);
            Assert.Equal(Version, real.Version);
            Assert.Equal(Ending, real.Table.Aborted ? "aborted" : real.Reason);
            Assert.Equal(winner, real.Table.Winner);
            Assert.Equal(timeLeft[0], real.TimeLeft(0, now));
            Assert.Equal(timeLeft[1], real.TimeLeft(1, now));
        }

        public void Wait(int milliseconds)
        {
            if (Ending is not null)
            {
                return;
            }

            if (HaveBothMoved)
            {
                overdue += Math.Max(0, milliseconds - timeLeft[Turn]);
                timeLeft[Turn] = Math.Max(0, timeLeft[Turn] - milliseconds);
                if (overdue >= Math.Min(2000, lagQuota[Turn]))
                {
                    End("time", 1 - Turn);
                }
            }
            else
            {
                idle += milliseconds;
                if (idle >= 30_000)
                {
                    End("aborted", null);
                }
            }
        }

        /// <summary>Gives whether the command is accepted.</summary>
        public bool Take(int seat, string command, int column) =>
            command switch
            {
                _ when timeLeft[Turn] == 0 => false,
                "resign" => End("resign", 1 - seat),
                "abort" when HaveBothMoved => false,
                "abort" => End("aborted", null),
                "decline" => open.RemoveWhere(offer => offer.Seat != seat) > 0,
                "draw" when open.Contains((1 - seat, command)) => End("agreed", null),
                "takeback" when open.Contains((1 - seat, command)) => TakeBack(asker: 1 - seat),
                "drop" => Drop(seat, column),
                _ => Offer(seat, command),
            };

        bool Drop(int seat, int column)
        {
            var isFull = moves.Count(move => move == '1' + column) == 6;
            if (seat != Turn || isFull)
            {
                return false;
            }

            if (HaveBothMoved && moves.Length == furthest)
            {
                timeLeft[seat] += Increment;
            }

            lagQuota[seat] += HaveBothMoved ? 550 : 0;
            moves += column + 1;
            furthest = Math.Max(furthest, moves.Length);
            BoardChanged();
            if (Board.After(moves).HasFour)
            {
                End("four", seat);
            }
            else if (moves.Length == 42)
            {
                End("full", null);
            }

            return true;
        }

        bool Offer(int seat, string offer)
        {
            if (open.Contains((seat, offer)))
            {
                return true;
            }

            var hasNothingToTakeBack = offer == "takeback" && moves.Length <= seat;
            if (hasNothingToTakeBack || unanswered[seat] == 6 || made.Contains((seat, offer)))
            {
                return false;
            }

            unanswered[seat]++;
            made.Add((seat, offer));
            open.Add((seat, offer));
            return true;
        }

        bool TakeBack(int asker)
        {
            unanswered[asker]--;
            var undone = Turn == asker ? 2 : 1;
            moves = moves[..^undone];
            BoardChanged();
            return true;
        }

        void BoardChanged()
        {
            Version++;
            idle = 0;
            open.Clear();
            made.Clear();
        }

        bool End(string ending, int? winningSeat)
        {
            Ending = ending;
            winner = winningSeat;
            return true;
        }
    }
}
