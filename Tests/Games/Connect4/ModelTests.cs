using Games.Connect4;
using Games.Db;
using Games.Features.Connect4;
using Microsoft.Extensions.Hosting;

namespace Games.Tests.Connect4;

/// <summary>Throws random commands, waits and reloads at a stored game, and compares it with a model whose clocks simply tick.</summary>
[Trait("Category", "Storage")]
public class ModelTests
{
    [Fact]
    public async Task A_stored_game_behaves_as_the_plain_model_does()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        // This test keeps the time, so the server must not.
        await site.Get<IEnumerable<IHostedService>>().OfType<Deadlines>().Single().StopAsync(default);
        var store = site.Get<Store<Game>>();
        var players = (await store.Find(match.Path[^12..]))!.Table.Players.ToArray();
        HashSet<string?> endings = [];

        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var model = new Model();
            var now = site.Clock.Now();
            var terms = new Terms(new TimeControl(1, Model.Increment / 1000));
            var id = (await site.Get<GameCreator<Game>>().Create(Seating.Of(players[0], capacity: 2), terms)).Value!;
            await store.Change(id, game => game.Join(players[1], now));

            for (var afterEnd = 0; afterEnd < 3; afterEnd += model.Ending is null ? 0 : 1)
            {
                var waited = random.Next(25) == 0 ? random.Next(40_000) : random.Next(500);
                now += waited;
                model.Wait(waited);
                if (random.Next(5) == 0) await store.Forget(id);
                await store.Change(id, game => game.TimeOut(now));

                var (seat, column, command) = (random.Next(2), random.Next(7), random.Next(150) switch { 0 => "resign", 1 => "abort", < 10 => "draw", < 45 => "takeback", < 55 => "decline", _ => "drop" });
                var act = new PlayerAction(players[seat].Id, now, random.Next(10) == 0 ? model.Version - 1 : model.Version);
                var outcome = await store.Change(id, game => command switch
                {
                    "resign" => game.Resign(act),
                    "abort" => game.Abort(act),
                    "draw" => game.Draw(act),
                    "takeback" => game.Takeback(act),
                    "decline" => game.Decline(act),
                    _ => game.Drop(act, column),
                });

                var isTaken = act.Version == model.Version && model.Ending is null && model.Take(seat, command, column);
                var real = (await store.Find(id))!;
                Assert.Equal(
                    (seed, command, isTaken, model.Moves, model.Version, model.Ending, model.Winner, model.Left[0], model.Left[1]),
                    (seed, command, outcome.Refusal is null, real.Moves, real.Version, real.Table.Aborted ? "aborted" : real.Reason?.Word(), real.Table.Winner, real.TimeLeft(0, now), real.TimeLeft(1, now)));
            }
            endings.Add(model.Ending);
        }
        Assert.Superset(new HashSet<string?> { "four", "time", "resign", "agreed", "aborted" }, endings);
    }

    sealed class Model
    {
        public const int Increment = 1000;

        readonly HashSet<(int Seat, string Offer)> open = [], made = [];
        readonly int[] unanswered = [0, 0];
        readonly HashSet<int> reached = [];
        int idle;

        public string Moves { get; private set; } = "";
        public int Version { get; private set; }
        public string? Ending { get; private set; }
        public int? Winner { get; private set; }
        public long[] Left { get; } = [60_000, 60_000];

        int Turn => Moves.Length % 2;

        public void Wait(int milliseconds)
        {
            if (Ending is not null) return;
            if (reached.Count < 2 && (idle += milliseconds) >= 30_000) End("aborted", null);
            if (reached.Count >= 2 && (Left[Turn] = Math.Max(0, Left[Turn] - milliseconds)) == 0) End("time", 1 - Turn);
        }

        public bool Take(int seat, string command, int column)
        {
            switch (command)
            {
                case "resign": return End("resign", 1 - seat);
                case "abort": return reached.Count < 2 && End("aborted", null);
                case "decline": return open.RemoveWhere(offer => offer.Seat != seat) > 0;
                case "draw" when open.Contains((1 - seat, command)): return End("agreed", null);
                case "takeback" when open.Contains((1 - seat, command)):
                    unanswered[1 - seat]--;
                    do Moves = Moves[..^1];
                    while (Turn != 1 - seat);
                    return Changed();
                case "drop":
                    if (seat != Turn || Moves.Count(move => move == '1' + column) == 6) return false;
                    if (reached.Add(Moves.Length) && Moves.Length >= 2) Left[seat] += Increment;
                    Moves += column + 1;
                    return Changed() && (Board.After(Moves).HasFour ? End("four", seat) : Moves.Length < 42 || End("full", null));
                default:
                    if (open.Contains((seat, command))) return true;
                    if ((command == "takeback" && Moves.Length <= seat) || unanswered[seat] == 6 || !made.Add((seat, command))) return false;
                    unanswered[seat]++;
                    return open.Add((seat, command));
            }
        }

        bool Changed()
        {
            (Version, idle) = (Version + 1, 0);
            open.Clear();
            made.Clear();
            return true;
        }

        bool End(string ending, int? winner)
        {
            (Ending, Winner) = (ending, winner);
            return true;
        }
    }
}
