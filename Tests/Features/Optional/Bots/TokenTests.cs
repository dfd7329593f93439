using System.Security.Cryptography;
using System.Text;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class TokenTests
{
    [Fact]
    public async Task A_token_plays_and_chats_as_its_account_and_gets_no_cookie()
    {
        await using var site = await Site.Start();
        using var owner = await Registered(site);
        var (_, program) = await owner.NewToken();
        await owner.Finds("/account", "laptop", "Never used");

        var game = await program.Create("/games?computer=1");
        await program.Drop(game, 3);
        await program.Say(game, "beep");

        Assert.Equal(0, (await owner.Export(game)).You);
        Assert.Empty(program.Cookies.GetAllCookies());
        await owner.Finds("/account", "Last used");
    }

    [Fact]
    public async Task Only_its_hash_is_stored()
    {
        await using var site = await Site.Start();
        using var owner = await Registered(site);

        var (_, program) = await owner.NewToken();

        var token = program.Http.DefaultRequestHeaders.Authorization!.Parameter!;
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
        Assert.Equal(1, await site.Count($"tokens where hash = '{hash}' and id <> '{token}'"));
        Assert.DoesNotContain(token, (await owner.Get("/account")).Body);
    }

    [Theory]
    [InlineData("/account/password")]
    [InlineData("/account/delete")]
    [InlineData("/account/tokens")]
    [InlineData("/moderation/players/x/ban")]
    [InlineData("/tournaments/x/remove")]
    [InlineData("/logout")]
    public async Task A_token_can_only_play(string command)
    {
        await using var site = await Site.Start();
        using var owner = await ModerationTests.NewModerator(site);
        var (_, program) = await owner.NewToken();

        var fields = new
        {
            password = Client.Password,
            newPassword = "another password",
            name = "second",
        };
        await program.Post(command, fields).IsRefused(403, "can only play and chat");
    }

    [Theory]
    [InlineData("revoke")]
    [InlineData("ban")]
    [InlineData("password")]
    [InlineData("delete")]
    public async Task Its_streams_end_and_it_gets_401_after(string happening)
    {
        await using var site = await Site.Start();
        using var owner = await Registered(site);
        var (id, program) = await owner.NewToken();
        using var stream = await program.Follow("/me");
        var passwords = new { password = Client.Password, newPassword = "another password" };

        Task happened = happening switch
        {
            "revoke" => owner.Delete($"/account/tokens/{id}").Is(204),
            "ban" => ServerProcess.RunCommand(site.DataDir, exitCode: 0, ["ban", "owner", .. site.Flags]),
            _ => owner.Post($"/account/{happening}", passwords).Is(303),
        };
        await happened;

        await site.RunUntil(stream.Ended);
        await program.Post("/games?nickname=new").IsRefused(401, happening == "ban" ? "banned" : "token");
        Assert.Equal(1, await site.People());
    }

    [Fact]
    public async Task Nobody_can_revoke_the_token_of_another()
    {
        await using var site = await Site.Start();
        using var owner = await Registered(site);
        using var other = new Client(site, "other");
        await other.Register();
        var (id, program) = await owner.NewToken();

        await other.Delete($"/account/tokens/{id}").IsRefused(404, "no such token");

        await program.Create();
    }

    [Fact]
    public async Task A_token_shares_its_players_rate()
    {
        await using var site = await Site.Start("--Limits:Enabled", "true", "--Limits:ChatBurst", "1");
        using var owner = await Registered(site);
        var (_, program) = await owner.NewToken();

        var answers = await Task.WhenAll(
            owner.Post("/lobby/chat?chatMsg=one").Status(),
            program.Post("/lobby/chat?chatMsg=two").Status()
        );

        Assert.Equal([204, 429], answers.Order());
    }

    static async Task<Client> Registered(Site site)
    {
        var owner = new Client(site, "owner");
        await owner.Register();
        return owner;
    }
}
