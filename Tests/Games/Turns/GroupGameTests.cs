using System.Collections.Immutable;
using Games.Features.Connect4;
using Games.Features.Shared.TurnGames;
using Games.Turns;

namespace Games.Tests.Turns;

/// <summary>The kit's rules for more than two, on a race in which each move rolls a die.</summary>
public class GroupGameTests
{
    static readonly Player[] People = [.. "abcd".Select(name => new Player($"{name}", $"{name}", PlayerKind.Guest))];
    static readonly Rules RaceRules = new("race", Race.Start) { MaxSeats = 6, AllowsDraws = true };

    [Fact]
    public void The_host_starts_with_seats_empty()
    {
        var waiting = Gather(players: 3);

        Assert.Equal(TableRefusals.NotHost, waiting.Start(By("b")).Refusal);
        var started = waiting.Start(By("a")).Value!;

        Assert.Equal(Status.Playing, started.Table.Status);
        Assert.Equal(3, ((Race)started.State).Steps.Length);
    }

    [Fact]
    public void A_host_who_leaves_a_waiting_table_hands_it_on()
    {
        var table = Gather(players: 3).Leave("a", now: 0).Value!.Table;

        Assert.Equal("b", table.HostId);
        Assert.Equal(["b", "c"], table.Players.Select(player => player.Id));
    }

    [Fact]
    public void A_waiting_table_is_not_set_up_from_the_real_seed()
    {
        var waiting = Gather(players: 2, seed: 77);

        Assert.Equal(0UL, ((Race)waiting.State).Random.State);
        Assert.Equal(77UL, ((Race)waiting.Start(By("a")).Value!.State).Random.State);
    }

    [Fact]
    public void Whoever_lets_their_turn_run_out_is_last_and_the_others_play_on()
    {
        var game = Started(players: 4).TimeOut(now: 40_000);

        Assert.Equal(1, game.Table.Turn);
        Assert.Equal(30_000, game.TimeLeft(1, now: 40_000));
        Assert.Equal(TurnRefusals.YouAreOut, game.Move(By("a", 40_000), "roll").Refusal);

        game = game.Resign(By("d", 41_000)).Value!.Resign(By("b", 42_000)).Value!;
        Assert.Equal([4, 2, 1, 3], game.Table.Places!);
        Assert.Equal(2, game.Table.Winner);
    }

    [Fact]
    public void Another_players_leaving_gives_the_mover_no_more_time()
    {
        var game = Started(players: 4).Resign(By("c", 20_000)).Value!;

        Assert.Equal(10_000, game.TimeLeft(0, now: 20_000));
    }

    [Fact]
    public void Each_turn_has_the_whole_limit()
    {
        var game = Started(players: 3).Move(By("a", 25_000), "roll").Value!;

        Assert.Equal(30_000, game.TimeLeft(0, now: 26_000));
        Assert.Equal(29_000, game.TimeLeft(1, now: 26_000));
    }

    [Fact]
    public void Only_the_last_two_can_agree_to_a_draw()
    {
        var game = Started(players: 3);
        Assert.Equal(TurnRefusals.OnlyForTwo, game.Draw(By("a")).Refusal);

        game = game.Resign(By("b")).Value!.Draw(By("a")).Value!.Draw(By("c")).Value!;

        Assert.Equal([1, 3, 1], game.Table.Places!);
        Assert.Null(game.Table.Winner);
    }

    [Fact]
    public void A_rated_game_in_which_nobody_moved_is_aborted()
    {
        var game = Started(players: 3);
        game = game.WithTable(game.Table with { Terms = game.Table.Terms with { Rated = true } });

        Assert.True(game.Resign(By("a")).Value!.Resign(By("b")).Value!.Table.Aborted);
    }

    [Fact]
    public void A_game_from_before_a_choice_has_its_usual_value()
    {
        var choices = new Choices("size=4").Or(new Choices("size=3&wild=no"));

        Assert.Equal(["4", "no"], (string[])[choices["size"], choices["wild"]]);
    }

    [Fact]
    public void A_shuffle_keeps_every_item_and_never_changes()
    {
        var (deck, _) = new SeededRandom(1).Shuffle("abcdef");

        Assert.Equal("abcdef", string.Concat(deck.Order()));
        Assert.Equal("faedbc", string.Concat(deck));
    }

    [Fact]
    public void The_next_player_starts_the_rematch()
    {
        var over = Started(players: 3).Resign(By("a")).Value!.Resign(By("b")).Value!;

        var seats = over.Rematch("c").Seats.Select(seat => seat?.Player.Id);

        Assert.Equal(["b", "c", "a", null, null, null], seats);
    }

    [Fact]
    [Trait("Category", "Storage")]
    public async Task A_stored_game_replays_exactly_and_its_rematch_has_another_seed()
    {
        await using var site = await Site.StartWith(services =>
            services.AddTurnGame(
                new TurnGameDescriptor<Race, int>(RaceRules)
                {
                    Title = "Race",
                    SeenBy = (race, _) => race.Turn,
                    Board = _ => Connect4Rules.Create(),
                }
            )
        );
        using var one = await Duel.Start(site);
        using var other = await Duel.Start(site);
        var store = site.Get<Store<TurnGame>>();
        var tables = await Task.WhenAll(store.Find(one.Id).AsTask(), store.Find(other.Id).AsTask());
        var players = tables.SelectMany(game => game!.Table.Players).ToArray();
        var races = site.Get<GameLifecycles>()["race"];
        var id = (await races.Create(Seating.Of(players[0], capacity: 4, players[1..]), new Creation())).Value!;

        await store.Change(id, game => game.Move(By(players[0].Id), "a roll, with !2 in it"));
        await store.Change(id, game => game.Resign(By(players[1].Id)));
        var played = (await store.Change(id, game => game.Move(By(players[2].Id), ""))).Value!;
        await store.Forget(id);
        var read = await store.Find(id);

        Assert.Equal(played.Log.ToArray(), read!.Log.ToArray());
        Assert.Equal(((Race)played.State).Steps.ToArray(), ((Race)read.State).Steps.ToArray());
        Assert.True(read.IsOut(1));

        await races.Abandon(id, players[0].Id);
        await races.Abandon(id, players[2].Id);
        var rematch = await store.Find((await races.Rematch(id, players[0].Id)).Value!);
        Assert.NotEqual(played.Seed, rematch!.Seed);
        await one.Red.Get($"/games/{id}/export").Is(404);
        await one.Red.Post($"/games/{rematch.Table.Id}/join").Is(404);
    }

    static PlayerAction By(string playerId, long now = 0) => new(playerId, now);

    static TurnGame Gather(int players, ulong seed = 1)
    {
        var seating = Seating.Of(People[0], capacity: 6, People[1..players]) with { Terms = new Terms("30s") };
        return TurnGame.New(RaceRules, seating.ToTable("game", "race"), seed, now: 0);
    }

    static TurnGame Started(int players) => Gather(players).Start(By("a")).Value!;

    /// <param name="Steps">How far each seat has come, or -1 once it is out.</param>
    sealed record Race(ImmutableArray<int> Steps, SeededRandom Random, int Mover = 0) : GameState
    {
        public override int Turn => Mover;

        public static Race Start(GameSetup setup) => new([.. new int[setup.Seats]], setup.Random);

        public override bool IsOut(int seat) => Steps[seat] < 0;

        public override GameState Without(int seat) => (this with { Steps = Steps.SetItem(seat, -1) }).From(Turn);

        public override Outcome<GameState> Play(string move)
        {
            var (dice, next) = Random.Draw(count: 1, limit: 1000);
            return new Race(Steps.SetItem(Turn, Steps[Turn] + dice[0]), next).From(Turn + 1);
        }

        Race From(int seat) => IsOut(seat % Steps.Length) ? From(seat + 1) : this with { Mover = seat % Steps.Length };
    }
}
