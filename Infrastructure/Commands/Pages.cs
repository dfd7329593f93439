using RazorSlices;

namespace Games.Infrastructure.Commands;

internal static class Pages
{
    /// <summary>Whether a browser will show the answer as a page.</summary>
    public static bool WantsPage(this HttpRequest request) => request.Headers.Accept.ToString().Contains("text/html");

    public static RazorSlice WithStatus(this RazorSlice page, int status)
    {
        page.StatusCode = status;
        return page;
    }
}
