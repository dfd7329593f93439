using System.Collections.Concurrent;

namespace Games.Tests.Browser;

/// <summary>Nothing runs beside these, since a starved browser is a slow link of its own.</summary>
[Collection(typeof(Soak.Soak))]
public class FarAwayTests
{
    const string CountFalls = """
        window.falls = 0;
        addEventListener("animationstart", event => falls += event.animationName === "fall" ? 1 : 0);
        """;

    [Fact]
    [Trait("Category", "Slow")]
    public async Task A_snake_turns_where_its_player_saw_it()
    {
        await using var site = await Site.StartInRealTime();
        using var link = new DelayingProxy(site.Url.Port, roundTripMs: 260, jitterMs: 30);
        using var script = new Client(site);
        await using var green = await Person.Arrive(link, "green", "/?tab=snake");
        await green.Page.SelectOptionAsync("[name=mode]", "solo");
        await green.Page.SelectOptionAsync("[name=grid]", "large");
        await green.Page.SelectOptionAsync("[name=speed]", "slow");
        await green.StartGame();
        await green.Find("#seat-0 .slow-link").IsShown();

        var exact = await SnakeSteerer.CountExactTurns(green.Page, script.Http, turns: 3, latestShare: 0.3);

        Assert.Equal(3, exact);
    }

    [Fact]
    public async Task A_disc_falls_once_and_its_clock_stands_until_the_move_is_overdue()
    {
        await using var game = await FarGame.Start("/games?first=them&clock=1+0");
        await game.Exchange(own: 0, other: 1);
        await game.Phone.Page.EvaluateAsync(CountFalls);
        var release = await game.HoldMoves();

        await game.Phone.Drop(3);
        await game.Phone.Find("#column-3 .disc.red.pending").IsShown();
        var stopped = await OwnClock(game.Phone);
        await Wait.Until(async () => await OwnClock(game.Phone) != stopped);
        var resumed = await OwnClock(game.Phone);
        var stoodFor = int.Parse(stopped[^2..], null) - int.Parse(resumed[^2..], null);
        Assert.True(stoodFor is >= 2 or < 0, $"The clock went from {stopped} to {resumed}.");
        await game.Phone.Find("#waiting").Says("No answer yet");
        release.SetResult();

        await game.Phone.Find("#column-3 .disc.last:not(.pending)").IsShown();
        Assert.Equal(1, await game.Phone.Page.EvaluateAsync<int>("falls"));
        Assert.Contains("\"thinkMs\":", game.HeldMoves.First());
    }

    [Fact]
    public async Task A_pending_disc_outlasts_other_news_and_goes_with_the_reason_when_refused()
    {
        await using var game = await FarGame.Start();
        await game.Exchange(own: 0, other: 1);
        var release = await game.HoldMoves(instead: "col=9");

        await game.Phone.Drop(3);
        await game.Friend.Post($"{game.Path}/draw").Is(204);
        await game.Phone.Sees("offers a draw");
        await game.Phone.Find("#column-3 .disc.pending").IsShown();
        release.SetResult();

        await game.Phone.Find("#toasts").Says("col must be");
        await game.Phone.Find("#column-3 .disc").Number(0);
    }

    [Fact]
    public async Task A_premove_by_key_is_announced_and_played_when_the_opponent_has_moved()
    {
        await using var game = await FarGame.Start("/games");

        await game.Phone.Page.Keyboard.PressAsync("2");
        await game.Phone.Page.Keyboard.PressAsync("2");
        await game.Phone.Find("own-moves").SayExactly(["Your premove is cancelled."]);
        await game.Phone.Page.Keyboard.PressAsync("5");
        await game.Phone.Find("#column-4").HasAttribute("aria-pressed", "true");
        await game.Friend.Drop(game.Path, 0);

        await game.Phone.Sees("You played column 5");
        await game.Phone.Find("#board [aria-pressed]").Number(0);
    }

    [Fact]
    public async Task A_takeback_cancels_a_premove()
    {
        await using var game = await FarGame.Start();
        await game.Phone.Drop(0);
        await game.Phone.Presses("Take back");
        await game.Phone.Sees("Asked");
        await game.Phone.Drop(6);
        await game.Phone.Find("#column-6").HasAttribute("aria-pressed", "true");

        await game.Friend.Post($"{game.Path}/takeback").Is(204);

        await game.Phone.Sees("Your turn");
        await game.Phone.Find("#board :is(.disc, [aria-pressed])").Number(0);
    }

    static Task<string> OwnClock(Person person) =>
        person.Find(".seats game-clock.own").EvaluateAsync<string>("clock => clock.shadowRoot.textContent");

    /// <summary>A phone that is 150 ms away, in a game with a script.</summary>
    sealed record FarGame(Site Site, DelayingProxy Link, Client Friend, Person Phone, string Path) : IAsyncDisposable
    {
        /// <summary>The body of each move that was held. The page may cancel a request, which then never finishes.</summary>
        public ConcurrentQueue<string?> HeldMoves { get; } = [];

        public static async Task<FarGame> Start(string route = "/games?first=them")
        {
            var site = await Site.StartInRealTime();
            var link = new DelayingProxy(site.Url.Port, roundTripMs: 150, jitterMs: 30);
            var friend = new Client(site, "friend");
            var path = await friend.Create(route);
            var phone = await Person.Arrive(link, "phone", path, Person.Phone());
            await phone.Join();
            return new FarGame(site, link, friend, phone, path);
        }

        public async Task Exchange(int own, int other)
        {
            await Phone.Drop(own);
            await Phone.Sees("friend’s turn");
            await Friend.Drop(Path, other);
            await Phone.Sees("Your turn");
            await Phone.Page.WaitForFunctionAsync("() => document.getAnimations().every(one => one.currentTime > 0)");
        }

        /// <summary>The phone's moves wait until the result is set.</summary>
        public async Task<TaskCompletionSource> HoldMoves(string instead = "col=3")
        {
            var release = new TaskCompletionSource();
            await Phone.Page.RouteAsync("**/drop*", async route =>
            {
                HeldMoves.Enqueue(route.Request.PostData);
                await release.Task;
                await route.ContinueAsync(new() { Url = route.Request.Url.Replace("col=3", instead) });
            });
            return release;
        }

        public async ValueTask DisposeAsync()
        {
            await Phone.DisposeAsync();
            Friend.Dispose();
            Link.Dispose();
            await Site.DisposeAsync();
        }
    }
}
