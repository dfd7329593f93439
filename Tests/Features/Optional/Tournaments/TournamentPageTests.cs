using Microsoft.Playwright;

namespace Games.Tests.Features;

public class TournamentPageTests
{
    [Fact]
    public async Task The_way_back_does_not_cancel_a_slow_way_forward()
    {
        await using var site = await Site.StartInRealTime();
        using var club = await Club.Gather(site, players: 1, "format=knockout");
        await using var phone = await Person.Arrive(site, "slow", club.Path, Person.Phone(375, 553));
        await JoinTournament(phone);
        await club.Start();
        await phone.Find("#board").IsShown();
        var first = new Uri(phone.Page.Url).AbsolutePath;
        // The next game's page loads only once the way back has been due.
        var wayBackWasDue = phone.Page.WaitForResponseAsync(response => response.Request.Method == "HEAD");
        await phone.Page.RouteAsync(
            url => url.Contains("/games/") && !url.Contains(first),
            async route =>
            {
                await wayBackWasDue;
                await route.ContinueAsync();
            }
        );

        await club.Players["p1"].Post($"{first}/resign").Is(204);
        await site.Pass(20);

        await phone.Sees("Your turn");
        Assert.DoesNotContain(first, phone.Page.Url);
    }

    [Fact]
    public async Task A_game_that_ends_before_its_page_has_loaded_leads_back_too()
    {
        await using var site = await Site.StartInRealTime();
        using var club = await Club.Gather(site, players: 1, "format=rounds");
        await using var phone = await Person.Arrive(site, "slow", club.Path, Person.Phone(375, 553));
        await JoinTournament(phone);
        var held = new TaskCompletionSource<IRoute>(TaskCreationOptions.RunContinuationsAsynchronously);
        await phone.Page.RouteAsync("**/games/*", held.SetResult);
        await club.Start();
        var wayThere = await held.Task;

        await club.Players["p1"].Post($"{new Uri(wayThere.Request.Url).AbsolutePath}/resign").Is(204);
        var wayBackWasDue = phone.Page.WaitForRequestAsync(request => request.Method == "HEAD");
        await wayThere.ContinueAsync();

        await wayBackWasDue;
        await phone.Sees("You came 1st of 2");
    }

    [Fact]
    public async Task The_way_back_waits_while_the_server_is_down()
    {
        await using var site = await Site.StartInRealTime();
        using var club = await Club.Gather(site, players: 1, "format=rounds");
        await using var phone = await Person.Arrive(site, "phone", club.Path, Person.Phone(375, 553));
        await JoinTournament(phone);
        await club.Start();
        await phone.Resign();
        await phone.Sees("This game earned you 0 points");
        var failures = 0;
        phone.Page.RequestFailed += (_, request) => failures += request.Method == "HEAD" ? 1 : 0;

        await phone.Context.SetOfflineAsync(true);
        await Wait.Until(() => failures > 1);
        await phone.Context.SetOfflineAsync(false);

        await phone.Sees("You came 2nd of 2");
        await phone.Find("#to-screen").IsShown();
    }

    [Fact]
    public async Task An_organiser_on_a_phone_reads_whole_names_and_why_a_new_one_is_refused()
    {
        await using var site = await Site.StartInRealTime();
        await using var organiser = await Person.Arrive(site, "organiser", "/tournaments", Person.Phone(375, 553));
        await organiser.Find("[name=format]:checked").Holds("rounds");
        var path = await organiser.StartGame();
        using var player = new Client(site, "Bartholomew Higginbottom");
        await player.Join(path);
        await organiser.Find(".standings bdi").IsShown();
        Assert.False(
            await organiser.Find(".standings bdi").EvaluateAsync<bool>("name => name.scrollWidth > name.clientWidth")
        );

        await organiser.Presses("Edit");
        await organiser.Page.FillAsync("#entrant-name", new string('x', 30));
        await organiser.Presses("Rename");
        await organiser.Find("#edit-entrant [role=alert]").Says("24");

        await organiser.Page.FillAsync("#entrant-name", "Bart");
        await organiser.Presses("Rename");
        await organiser.Find("#edit-entrant").IsHidden();
        await organiser.Find(".standings bdi").Says("Bart");
    }

    static async Task JoinTournament(Person person)
    {
        await person.Join();
        await person.Sees("You are in");
    }
}
