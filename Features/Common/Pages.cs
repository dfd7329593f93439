using RazorSlices;

namespace Games.Features.Common;

internal static class Pages
{
    public static IResult WithStatus(this RazorSlice page, int status)
    {
        page.StatusCode = status;
        return page;
    }
}
