using RazorSlices;

namespace LivePages;

/// <summary>A component that a page renders once, and that the page's stream then keeps up to date.</summary>
public interface IPageComponent
{
    /// <summary>The component as a page first shows it to this player.</summary>
    Task<RazorSlice> RenderFor(string playerId);
}

/// <summary>Broadcasts a state as one whole HTML component.</summary>
public abstract class ComponentBroadcast<TState>(params string[] subjects)
    : StateBroadcast<TState>(subjects),
        IPageComponent
{
    /// <inheritdoc/>
    public async Task<RazorSlice> RenderFor(string playerId)
    {
        var state = await Read();
        return Render(state, AudienceOf(state, playerId));
    }

    /// <summary>The id of the template's outer element says what it replaces on the page.</summary>
    protected abstract RazorSlice Render(TState state, int audience);

    /// <inheritdoc/>
    protected override byte[] EventFor(TState state, int audience)
    {
        var html = Templates.Render(Render(state, audience));
        return DatastarEvent.PatchElements(html);
    }
}
