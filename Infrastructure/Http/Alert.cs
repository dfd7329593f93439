using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace LivePages;

/// <summary>How good or bad the news of an <see cref="Alert"/> is.</summary>
public enum AlertLevel
{
    /// <summary>Something has worked.</summary>
    Success,

    /// <summary>It is only news.</summary>
    Info,

    /// <summary>Something may need attention.</summary>
    Warning,

    /// <summary>Something has failed.</summary>
    Error,
}

/// <summary>A sentence for the visitor. In a template it is written as a paragraph with the class <c>alert</c>.</summary>
public sealed record Alert(AlertLevel Level, string Text) : IHtmlContent
{
    string Mark =>
        Level switch
        {
            AlertLevel.Success => "✓",
            AlertLevel.Info => "i",
            AlertLevel.Warning => "!",
            _ => "✕",
        };

    /// <inheritdoc/>
    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => writer.Write(ToHtml(encoder));

    internal string ToToast(HtmlEncoder encoder) => $"<toast-message>{ToHtml(encoder)}</toast-message>";

    string ToHtml(HtmlEncoder encoder) =>
        $"""<p class="alert alert-{Level.Word()}"><b aria-hidden="true">{Mark}</b><span>{encoder.Encode(Text)}</span></p>""";
}
