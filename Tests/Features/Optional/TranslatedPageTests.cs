using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;

namespace Games.Tests.Features;

public class TranslatedPageTests
{
    static readonly string[] SpokenAttributes = ["aria-label", "title", "placeholder", "alt", "text"];

    [Fact]
    public async Task A_pseudo_language_finds_no_word_that_is_not_translated()
    {
        using var pseudo = new ChildProcess(Repository.Root, ["node", "scripts/texts.mjs", "--pseudo"]);
        await pseudo.ExitCode();
        await using var site = await Site.StartWith(services =>
            services.AddSingleton(new Language("eo", pseudo.Output))
        );
        using var own = new Client(site, Tour.Name);
        using var stranger = new Client(site);
        var paths = await Tour.Prepare(site, own);
        List<string> untranslated = [];

        foreach (var visitor in (Client[])[own, stranger])
        {
            // The first page shows the welcome, which was worded before the language was chosen.
            await visitor.Get("/");
            await visitor.Post("/language?lang=eo").Is(204);
            foreach (var path in paths.Concat(["/login", "/register"]))
            {
                var answer = await visitor.Send(HttpMethod.Get, path, null, ("Accept", "text/html"));
                untranslated.AddRange(WordsOf(answer.Page).Where(IsEnglish).Select(words => $"{path}: {words}"));
            }
        }

        Assert.True(untranslated.Count == 0, string.Join('\n', untranslated.Distinct()));
    }

    [Theory]
    [InlineData("de")]
    [InlineData("ar")]
    [Trait("Category", "Slow")]
    public async Task Every_page_fits_in_320_pixels(string language)
    {
        await using var site = await Site.StartInRealTime();
        using var own = new Client(site, Tour.Name);
        var paths = await Tour.Prepare(site, own);
        var phone = new BrowserNewContextOptions
        {
            Locale = language,
            ViewportSize = new() { Width = 320, Height = 568 },
        };
        await using var visitor = await Person.Arrive(site, Tour.Name, "/login", phone);
        await visitor.Page.FillAsync("#username", Tour.Name);
        await visitor.Page.FillAsync("#password", Client.Password);
        await visitor.Page.PressAsync("#password", "Enter");
        await visitor.Find("body[logged-in]").Number(1);
        const string overflowing = """
            all => all.filter(one => one.checkVisibility() && one.scrollWidth > one.clientWidth + 1).map(one => one.outerHTML.slice(0, 150))
            """;
        List<string> faults = [];

        foreach (var path in paths)
        {
            await visitor.Page.GotoAsync(path);
            var found = await visitor
                .Find("html, .btn:not(#chat-toggle), h1, .tabs label")
                .EvaluateAllAsync<string[]>(overflowing);
            faults.AddRange(found.Select(html => $"{path}: {html}"));
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    static IEnumerable<string> WordsOf(Html page)
    {
        foreach (var element in page.All("title, body *:not(script, style, code, kbd, noscript, #languages *)"))
        {
            // A link inside a sentence is translated with it.
            var isInSentence = element.ParentElement!.ChildNodes.OfType<IText>().Any(text => text.Data.Contains('⟦'));
            yield return isInSentence && element.LocalName == "a"
                ? ""
                : string.Concat(element.ChildNodes.OfType<IText>().Select(text => text.Data));
            foreach (var name in SpokenAttributes)
            {
                yield return element.GetAttribute(name) ?? "";
            }
        }
    }

    // The site's name and its addresses are the same in every language.
    static bool IsEnglish(string words)
    {
        var outsideMarks = Regex.Replace(words, @"(?s)⟦(?>[^⟦⟧]+|(?<open>⟦)|(?<-open>⟧))*(?(open)(?!))⟧", "");
        return Regex.IsMatch(Regex.Replace(outsideMarks, @"Games|UTC|\S+:\d+\S*", ""), "[A-Za-z]{2}");
    }
}
