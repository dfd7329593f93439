using Microsoft.Playwright;

namespace Games.Tests.Browser;

public class ModerationPageTests
{
    [Fact]
    public async Task A_moderator_deletes_and_renames_from_the_chat_and_a_readers_page_follows()
    {
        await using var site = await Site.StartInRealTime();
        using var account = await Features.ModerationTests.NewModerator(site);
        using var troll = new Client(site, "troll");
        await troll.Say("/lobby", "fine");
        await troll.Say("/lobby", "rude");
        await using var reader = await Person.Arrive(site, "reader");
        await using var moderator = await Person.Arrive(site, "moderator", "/login");
        await moderator.Page.FillAsync("#username", "moderator");
        await moderator.Page.FillAsync("#password", Client.Password);
        await moderator.Page.PressAsync("#password", "Enter");

        await moderator.Page.ClickAsync("#lobby-2 .flag");
        await moderator.Presses("Delete this message");
        await reader.Find("chat-message > p").SayExactly(["fine"]);

        await moderator.Page.ClickAsync("#lobby-1 .flag");
        await moderator.Page.FillAsync("#new-name", "Polite");
        await moderator.Presses("Rename");
        await reader.Find("chat-message .name bdi").SayExactly(["Polite"]);
    }

    [Fact]
    public async Task A_challenge_from_a_profile_is_accepted_from_its_notice()
    {
        await using var site = await Site.StartInRealTime();
        await using var owner = await Person.Arrive(site, "owner", "/register", Person.Phone());
        await owner.Page.Register("owner");
        await using var guest = await Person.Arrive(site, "guest");

        await guest.Page.ClickAsync("#online-accounts a");
        await guest.Page.FillAsync("#challenge #nickname", "guest");
        await guest.Presses("Challenge");
        await guest.Sees("Waiting for owner");
        await owner.Page.GetByRole(AriaRole.Link, new() { Name = "challenges you" }).ClickAsync();
        await owner.Presses("Accept the challenge");

        await guest.Sees("with red");
    }
}
