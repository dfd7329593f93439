using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Games.Tests.Support;

/// <summary>A page or a component, parsed, so that a test can look its elements up by id or role.</summary>
internal sealed class Html(string markup)
{
    IDocument Document => field ??= new HtmlParser().ParseDocument(markup);

    /// <summary>All of its words.</summary>
    public string Text => Words(Document.DocumentElement);

    /// <summary>The text of each chat message, exactly.</summary>
    public string[] Messages => [.. All("chat-message > p").Select(bubble => bubble.TextContent)];

    public IHtmlCollection<IElement> All(string selector) => Document.QuerySelectorAll(selector);

    public bool Has(string selector) => Document.QuerySelector(selector) is not null;

    public string[] TextsOf(string selector) => [.. All(selector).Select(Words)];

    public string TextOf(string selector) => Words(One(selector));

    public string? AttributeOf(string selector, string name) => One(selector).GetAttribute(name);

    /// <summary>The value that a description list gives for a term.</summary>
    public string ValueOf(string term) =>
        Words(All("dt").Single(found => found.TextContent == term).NextElementSibling!);

    static string Words(IElement element) => Regex.Replace(element.TextContent, @"\s+", " ").Trim();

    IElement One(string selector)
    {
        var found = All(selector);
        Assert.True(found.Length == 1, $"Expected one {selector}, found {found.Length} in: {Text}");
        return found[0];
    }
}
