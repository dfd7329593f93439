using RazorSlices;

namespace Games.Features.Shared.Layout;

internal enum PageSlot
{
    /// <summary>Under the header of every page.</summary>
    Top,

    /// <summary>Where a player waits for an opponent.</summary>
    Waiting,
}

/// <summary>Register one as a singleton to put something on a page of another feature.</summary>
/// <param name="Render">Gives null if this visitor is shown nothing. Like a template, it does no I/O.</param>
internal sealed record PageAddition(PageSlot Slot, Func<HttpContext, PageInfo?, RazorSlice?> Render);

internal sealed class PageAdditions(IEnumerable<PageAddition> additions)
{
    public IEnumerable<RazorSlice> In(PageSlot slot, HttpContext http, PageInfo? page = null) =>
        additions
            .Where(addition => addition.Slot == slot)
            .Select(addition => addition.Render(http, page))
            .OfType<RazorSlice>();
}
