using System.Data;
using Dapper;
using Games.Turns;
using Microsoft.Extensions.DependencyInjection;

namespace Games.Tests;

/// <summary>What an optional feature can rely on.</summary>
[Trait("Category", "Storage")]
public class SeamTests
{
    [Fact]
    public async Task A_listener_hears_once_of_each_start_and_end_in_either_game()
    {
        await using var site = await StartWithListener();

        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Red.Rematch(match.Path);
        var rematch = await match.Yellow.Rematch(match.Path);
        await match.Red.Post($"{rematch}/abort").Is(204);
        var snake = await match.Red.Create("/snake?mode=solo&grid=small&speed=fast");
        await match.Red.Post($"{snake}/start").Is(204);
        site.Advance(Rounds.ShortCountdown);
        await site.RunUntilStatus(snake, "finished");

        Assert.Equal(3, await site.Count("heard where what = 'start'"));
        Assert.Equal(3, await site.Count("heard where what = 'end'"));
    }

    [Fact]
    public async Task A_game_does_not_end_unless_its_listeners_rows_are_stored_too()
    {
        await using var site = await StartWithListener();
        using var match = await Duel.Start(site, "44");
        await site.Execute("alter table heard rename to elsewhere");

        await match.Red.Post($"{match.Path}/resign").Is(503);

        await match.HasResult("playing");
    }

    [Fact]
    public async Task One_call_makes_a_running_game_for_given_players()
    {
        await using var site = await StartWithListener();
        using var earlier = await Duel.Start(site);
        var known = await site.Get<Store<TurnGame>>().Find(earlier.Id);
        var players = known!.Table.Players.ToArray();

        var seating = Seating.Of(players[1], capacity: 2, players[0]);
        var created = await site.Get<GameLifecycles>()["connect4"]
            .Create(seating with { Terms = new Terms("3+2") }, new Creation());

        await earlier.Yellow.Drop($"/games/{created.Value}", 3);
        await earlier.Red.Drop($"/games/{created.Value}", 3);
        Assert.Equal(1, await site.Count($"heard where game = '{created.Value}' and what = 'start'"));
    }

    static async Task<Site> StartWithListener()
    {
        var site = await Site.StartWith(services => services.AddSingleton<IGameListener, Listener>());
        await site.Execute("create table heard (game text, what text, primary key (game, what))");
        return site;
    }

    sealed class Listener : IGameListener
    {
        public void GameStarted(IDbConnection db, IGame game, long now) =>
            db.Execute("insert into heard values (@Id, 'start')", new { game.Table.Id });

        public void GameEnded(IDbConnection db, IGame game, long now) =>
            db.Execute("insert into heard values (@Id, 'end')", new { game.Table.Id });
    }
}
