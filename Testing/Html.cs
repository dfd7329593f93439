using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace LivePages.Testing;

/// <summary>A page or a component, parsed, so that a test can look its elements up by id or role.</summary>
public sealed class Html(string markup)
{
    IDocument Document => field ??= new HtmlParser().ParseDocument(markup);

    /// <summary>All of its words.</summary>
    public string Text => Words(Document.DocumentElement);

    /// <summary>The elements that match a CSS selector.</summary>
    public IHtmlCollection<IElement> All(string selector) => Document.QuerySelectorAll(selector);

    /// <summary>Whether any element matches.</summary>
    public bool Has(string selector) => Document.QuerySelector(selector) is not null;

    /// <summary>The words of each element that matches.</summary>
    public string[] TextsOf(string selector) => [.. All(selector).Select(Words)];

    /// <summary>The words of the one element that matches.</summary>
    public string TextOf(string selector) => Words(One(selector));

    /// <summary>An attribute of the one element that matches.</summary>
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
