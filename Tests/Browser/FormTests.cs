using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class FormTests
{
    [Fact]
    public async Task Moves_that_are_typed_after_Back_are_analysed_and_not_the_old_file()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "visitor", "/analysis");
        var file = new FilePayload
        {
            Name = "game.txt",
            MimeType = "text/plain",
            Buffer = "4453"u8.ToArray(),
        };
        await person.Page.SetInputFilesAsync("#file", file);
        await person.Presses("Analyse");
        await person.Page.WaitForURLAsync("**/analysis?moves=4453");
        await person.Page.GoBackAsync();

        await person.Page.FillAsync("#moves", "12");
        await person.Presses("Analyse");

        await person.Page.WaitForURLAsync("**/analysis?moves=12");
    }

    [Fact]
    public async Task A_second_player_is_removed_before_the_first_removal_is_answered()
    {
        await using var site = await Site.StartInRealTime();
        await using var organiser = await Person.Arrive(site, "organiser", "/tournaments");
        await organiser.Page.FillAsync("[name=name]", "Club");
        using var club = new Club(site, new Client(site), await organiser.StartGame());
        await club.AddPlayers(3);
        await organiser.Find(".standings li").Number(3);
        var release = new TaskCompletionSource();
        await organiser.Page.RouteAsync("**/remove", async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });

        foreach (var row in (int[])[0, 1])
        {
            await organiser.Find(".standings button").Nth(row).ClickAsync();
            await organiser.Page.ClickAsync("#remove-entrant");
        }
        release.SetResult();

        await organiser.Find(".standings bdi").SayExactly(["p3"]);
    }

    [Fact]
    public async Task A_banned_guests_open_page_says_so_until_the_ban_is_lifted()
    {
        await using var site = await Site.StartInRealTime();
        await using var guest = await Person.Arrive(site, "guest");
        await guest.StartGame();
        await guest.Page.GotoAsync("/");
        await guest.Page.IsLive();

        await site.Command("ban", "guest");
        await guest.Sees("You are banned");
        await guest.Page.IsLive();
        await site.Command("unban", "guest");

        await guest.Find("#flash").IsHidden();
    }
}
