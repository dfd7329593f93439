namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class UsernameTests
{
    [Fact]
    public async Task A_name_that_looks_like_a_taken_one_or_the_computers_is_refused()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        await visitor.Register("Molly").Is(303);
        await visitor.Register("Ian").Is(303);
        string[] lookAlikes =
        [
            "MoIIy",
            "M0lly",
            "Моllу",
            "rnolly",
            "Mo11y",
            "іan",
            "Computer 3",
            "Сomputer l",
            "computer",
        ];

        foreach (var name in lookAlikes)
        {
            var form = await visitor.Register(name).Is(400);
            Assert.Contains("looks", form.Page.TextOf("#username-note"));
        }

        await visitor.Register("Moily").Is(303);
        await visitor.Register("Mölly").Is(303);
    }

    [Theory]
    [InlineData("İpek", "ipek")]
    [InlineData("Işık", "IŞIK")]
    [InlineData("Straße", "STRASSE")]
    public async Task A_name_logs_in_as_its_own_language_changes_its_case(string registered, string typed)
    {
        await using var site = await Site.Start();
        using var owner = new Client(site);
        await owner.Register(registered).Is(303);

        await owner.LogIn(typed).Is(303);
        await owner.Register(typed).Is(400);
    }

    [Fact]
    public async Task Old_accounts_that_are_now_alike_each_log_in_as_themselves()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        await visitor.Register("ipek", "the first password");
        await visitor.Register("other", "the second password");
        await site.Execute("update players set name = 'İpek' where name = 'other'");
        await site.Execute("update accounts set name_key = 'İPEK' where name_key = 'OTHER'");
        await site.Execute("update accounts set login_key = null, look = null, lower_look = null");
        await site.Execute("delete from SchemaVersions where ScriptName = 'Auth/0023_name_forms'");
        await site.Restart();

        await visitor.LogIn("İpek", "the second password").Is(303);
        await visitor.LogIn("ipek", "the first password").Is(303);
        await visitor.LogIn("ipek", "the second password").Is(400);
        await visitor.Register("іpek").Is(400);
    }
}
