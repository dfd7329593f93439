namespace Games.Tests.Features;

/// <summary>A page sends a command again if the answer is lost. Scripts are refused as ever.</summary>
public class RepeatTests
{
    [Theory]
    [InlineData("44", null, "drop?col=3&version=2")]
    [InlineData("121212", null, "drop?col=0&version=6")]
    [InlineData("44", null, "resign")]
    [InlineData("4", null, "abort")]
    [InlineData("44", "draw", "draw?version=2")]
    [InlineData("44", "draw", "decline?version=2")]
    [InlineData("44", "takeback", "takeback?version=2&accept=true")]
    public async Task A_page_that_repeats_a_command_is_shown_no_error(string moves, string? offer, string command)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, moves);
        if (offer is not null)
        {
            await match.Yellow.Post($"{match.Path}/{offer}").Is(204);
        }
        await match.Red.Post($"{match.Path}/{command}").Is(204);

        await match.Red.Post($"{match.Path}/{command}").Is(409);
        var answer = await AsPage(match.Red, HttpMethod.Post, $"{match.Path}/{command}");

        Assert.False(answer.Event.Html.Has("toast-message"));
    }

    [Fact]
    public async Task Another_move_for_an_old_board_is_still_an_error()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "445");

        var answer = await AsPage(match.Red, HttpMethod.Post, $"{match.Path}/drop?col=0&version=2");

        Assert.Contains("The board has changed", answer.Event.Html.TextOf("toast-message"));
    }

    [Fact]
    public async Task A_page_that_deletes_a_game_twice_is_shown_no_error()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        var game = await host.Create();
        await host.Delete(game).Is(204);

        var answer = await AsPage(host, HttpMethod.Delete, game);

        Assert.False(answer.Event.Html.Has("toast-message"));
    }

    static Task<Answer> AsPage(Client client, HttpMethod method, string path) =>
        client.Send(method, path, null, ("Datastar-Request", "true")).Is(200);
}
