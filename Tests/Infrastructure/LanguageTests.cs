namespace Games.Tests.Infrastructure;

public class LanguageTests
{
    [Theory]
    [InlineData("de-AT,de;q=0.9,en;q=0.8", "de", "ltr")]
    [InlineData("pt-BR", "pt", "ltr")]
    [InlineData("fr, it, nl, ar;q=0.5", "ar", "rtl")]
    [InlineData("en-GB, ja;q=0.5", "en", "ltr")]
    [InlineData("fr", "en", "ltr")]
    [InlineData("?!;q=x", "en", "ltr")]
    public async Task The_browser_chooses_the_language(string accepted, string lang, string dir)
    {
        await using var site = await Site.Start();
        using var visitor = Speaking(accepted, site);

        var page = await visitor.Open("/");

        Assert.Equal(lang, page.AttributeOf("html", "lang"));
        Assert.Equal(dir, page.AttributeOf("html", "dir"));
    }

    [Fact]
    public async Task The_menu_overrides_the_browser_and_the_choice_outlasts_logging_out()
    {
        await using var site = await Site.Start();
        using var visitor = Speaking("de", site);

        await visitor.Post("/language?lang=fr").IsRefused(400, "lang must be en, ar, de, es, ja or pt");
        await visitor.Post("/language?lang=ja").Is(204);
        await visitor.Post("/logout");

        await visitor.Finds("/", "遊び方");
    }

    [Fact]
    public async Task Each_viewer_gets_their_own_language_whoever_has_moved_or_written()
    {
        await using var site = await Site.Start();
        using var red = Speaking("de", site, "Ada");
        using var yellow = Speaking("ja", site, "Ben");
        using var english = new Client(site);
        using var spanish = Speaking("es", site);
        var game = await red.Create();
        await yellow.Join(game);
        using var redsPage = await red.Watch(game);
        using var yellowsPage = await yellow.Watch(game);
        using var englishPage = await english.Watch(game);
        using var spanishPage = await spanish.Watch(game);

        await red.Drop(game, 3);
        await redsPage.Sees("Du hast Spalte 4 gespielt.");
        await yellowsPage.Sees("Adaは4列目に置きました。");
        await englishPage.Sees("Ada played column 4.");
        await spanishPage.Sees("Ada jugó en la columna 4.");

        // The board and the chat are two broadcasts, so a message sent any sooner could overtake the move.
        await red.Say(game, "Draw");
        await spanishPage.Shows("chat-message .mute", "Silenciar");
        await englishPage.Shows("chat-message .mute", "Mute");
        await redsPage.Shows("chat-message p", "Draw");
    }

    [Fact]
    public async Task A_page_is_refused_in_its_language_and_a_script_in_English()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Yellow.Post("/language?lang=de");
        var drop = $"{match.Path}/drop?col=3";

        var toPage = await match.Yellow.Send(HttpMethod.Post, drop, null, ("Datastar-Request", "true"));

        Assert.Contains("Du bist nicht am Zug.", toPage.Body);
        await match.Yellow.Post(drop).IsRefused(409, "It is not your turn.");
    }

    [Fact]
    public async Task Exports_are_the_same_in_every_language()
    {
        await using var site = await Site.Start();
        using var match = await Duel.StartRated(site, Duel.RedWins, "clock=3+2");
        var english = await match.Red.Get($"{match.Path}/export");

        await match.Red.Post("/language?lang=ar");

        Assert.Equal(english.Body, (await match.Red.Get($"{match.Path}/export")).Body);
    }

    [Theory]
    [InlineData("en", 1, "1 win")]
    [InlineData("de", 2, "2 Siege")]
    [InlineData("ja", 1, "1勝")]
    [InlineData("ar", 2, "انتصاران")]
    [InlineData("ar", 3, "3 انتصارات")]
    [InlineData("ar", 11, "11 انتصارًا")]
    public async Task A_count_takes_its_languages_plural(string code, int wins, string expected)
    {
        await using var site = await Site.Start();
        Language.Current = site.Get<IEnumerable<Language>>().Single(language => language.Code == code);

        Assert.Equal(expected, Text.Plural(wins, "{count} win", "{count} wins").ToString());
    }

    [Fact]
    public void A_missing_or_broken_translation_falls_back_to_English_and_values_stay_text()
    {
        const string file = """
            msgid "{name} has {points:0.0}"
            msgstr "{points:0.0} hat {name}"

            msgid "Hello, {name}"
            msgstr "Hallo, {nmae}"

            msgid "Ask {link:a friend} of {name}"
            msgstr "Frag {link:<jemanden>} von {name}"
            """;
        Language.Current = new Language("de", file);

        Assert.Equal("2,5 hat {0}", Text.T("{name} has {points:0.0}", "{0}", 2.5).ToString());
        Assert.Equal("Hello, Ada", Text.T("Hello, {name}", "Ada").ToString());
        Assert.Equal("2 cats", Text.Plural(2, "{count} cat", "{count} cats").ToString());
        Assert.Equal("Hello, \u2068سارة\u2069", Text.T("Hello, {name}", "سارة").ToString());
        Assert.Equal(
            "Frag <a>&lt;jemanden&gt;</a> von &lt;i&gt;",
            Text.Markup("Ask {link:a friend} of {name}", Text.Tag("a"), "<i>").ToString()
        );
    }

    [Fact]
    public async Task Every_text_is_translated_with_the_same_placeholders()
    {
        using var check = new ChildProcess(Repository.Root, ["node", "scripts/texts.mjs", "--check"]);

        var exitCode = await check.ExitCode();

        Assert.True(exitCode == 0, check.Output);
    }

    [Fact]
    public async Task In_Arabic_the_page_is_mirrored_and_the_board_is_not_and_scripts_speak_it_too()
    {
        await using var site = await Site.StartInRealTime();
        using var friend = new Client(site, "friend");
        await using var host = await Person.Arrive(site, "host");
        var game = await host.StartGame();

        await host.Presses("Menu");
        await host.Presses("العربية");
        await host.Presses("نسخ");
        await host.Sees("نُسخ");
        await friend.Join(game);

        await host.Find("#standing").HasStyle("direction", "rtl");
        await host.Sees("دورك");
        var first = await host.Find("#column-0").BoundingBoxAsync();
        var last = await host.Find("#column-6").BoundingBoxAsync();
        Assert.True(first!.X < last!.X);
    }

    static Client Speaking(string accepted, Site site, string name = "visitor")
    {
        var client = new Client(site, name);
        client.Http.DefaultRequestHeaders.TryAddWithoutValidation("Accept-Language", accepted);
        return client;
    }
}
