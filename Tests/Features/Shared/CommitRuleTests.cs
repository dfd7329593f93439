using Games.Features.Auth;

namespace Games.Tests.Features;

/// <summary>Rules that a page keeps to by itself, and that must hold for a script or a race too.</summary>
[Trait("Category", "Storage")]
public class CommitRuleTests
{
    [Fact]
    public async Task A_ban_that_lands_while_a_password_is_checked_leaves_no_session()
    {
        await using var site = await Site.Start();
        using var troll = new Client(site, "troll");
        await troll.Register();
        var accounts = site.Get<AccountStore>();
        var verified = await accounts.Verify("troll", Client.Password);

        await ServerProcess.RunCommand(site.DataDir, exitCode: 0, ["ban", "troll", .. site.Flags]);

        Assert.Null(await accounts.LogIn(Visitor.New(), verified!));
        Assert.Equal(0, await site.Count("sessions where player_id is not null"));
    }

    [Theory]
    [InlineData("resign")]
    [InlineData("draw")]
    [InlineData("delete")]
    public async Task A_rated_game_that_ends_before_both_have_moved_is_aborted(string ending)
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, "4");
        await match.Red.Post($"{match.Path}/draw").Is(204);

        var path = ending == "delete" ? "/account/delete" : $"{match.Path}/{ending}";
        await match.Yellow.Form(path, ("password", Client.Password));

        await match.HasResult("aborted");
        Assert.Equal(0, await site.Count("ratings"));
    }

    [Fact]
    public async Task Resetting_a_password_ends_open_streams()
    {
        await using var site = await Site.Start();
        using var owner = new Client(site, "owner");
        await owner.Register();
        using var stream = await owner.Watch("/lobby");

        await ServerProcess.RunCommand(site.DataDir, exitCode: 0, ["reset-password", "owner", .. site.Flags]);

        await site.RunUntil(stream.Ended);
    }

    [Fact]
    public async Task The_leaderboard_counts_only_rated_games()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, Duel.RedWins);
        var practice = await match.Red.Create("/games?computer=1");
        await match.Red.Post($"{practice}/resign").Is(204);
        await site.Execute("update ratings set settled_until = rated_at + 1000000");

        var page = await match.Red.Open("/leaderboard");

        Assert.Equal(["1", "1"], page.TextsOf(".leaders td:nth-child(3)"));
    }
}
