using RazorSlices;

namespace LivePages;

/// <summary>Maps live pages and streams, and says more about a command's route.</summary>
public static class LivePageRoutes
{
    /// <summary>
    /// Maps a record's page at <c>/</c>, its stream at <c>/events</c> and its JSON at <c>/export</c>. All show only
    /// the view. Any route of the group answers 404 to an id that names no record.
    /// </summary>
    /// <param name="routes">A group whose pattern ends in <c>{id}</c>.</param>
    /// <param name="view">What a visitor may see of a record.</param>
    /// <param name="page">The whole page, with the component in it.</param>
    /// <param name="component">What the stream keeps up to date. Its outer element needs an id.</param>
    public static void MapLivePage<T, TView>(
        this RouteGroupBuilder routes,
        Func<T, Visitor, TView> view,
        Func<TView, RazorSlice> page,
        Func<TView, RazorSlice> component
    )
        where T : class
        where TView : class =>
        routes.MapLivePage<T, TView>((record, visitor, _) => view(record, visitor), page, component);

    /// <summary>The same, with a view that is also given the ids of those who have the page open.</summary>
    public static void MapLivePage<T, TView>(
        this RouteGroupBuilder routes,
        Func<T, Visitor, IReadOnlySet<string>, TView> view,
        Func<TView, RazorSlice> page,
        Func<TView, RazorSlice> component
    )
        where T : class
        where TView : class
    {
        var services = ((IEndpointRouteBuilder)routes).ServiceProvider;
        var store = services.GetRequiredService<Store<T>>();
        var presence = services.GetRequiredService<Presence>();
        var urls = services.GetRequiredService<SiteUrls>();
        new LivePage<T, TView>(store, presence, urls, view, page, component).Map(routes);
    }

    /// <summary>Maps a handler that returns a <see cref="StreamResult"/>, for a page that is more than one record.</summary>
    public static RouteHandlerBuilder MapStream(this IEndpointRouteBuilder routes, string pattern, Delegate handler) =>
        routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint());

    /// <summary>The same, for a stream that also has lines of <typeparamref name="TJson"/>.</summary>
    public static RouteHandlerBuilder MapStream<TJson>(
        this IEndpointRouteBuilder routes,
        string pattern,
        Delegate handler
    ) => routes.MapGet(pattern, handler).WithMetadata(new StreamEndpoint(typeof(TJson)));

    /// <summary>Gives a command a rate of its own, in place of the one that all others share.</summary>
    /// <param name="counted">What is counted, in the plural. It names the bucket, and is part of the message.</param>
    public static RouteHandlerBuilder WithRate(
        this RouteHandlerBuilder command,
        Text counted,
        int perSecond,
        int burst
    ) => command.WithMetadata(new RateLimitPolicy(counted, perSecond, burst));

    /// <summary>A page is told of this command's problems in the signal <c>_{field}Error</c>, and not by a toast.</summary>
    public static RouteHandlerBuilder WithErrorsIn(this RouteHandlerBuilder command, string field) =>
        command.WithMetadata(new ErrorBox(field));

    /// <summary>Says what a command answers to a body of over 64 KB.</summary>
    public static RouteHandlerBuilder WhenTooLarge(this RouteHandlerBuilder command, Func<Problem> problem) =>
        command.WithMetadata(new WhenTooLarge(problem));

    /// <summary>A banned player's browser may send this command, since someone else may be using it.</summary>
    public static RouteHandlerBuilder AllowBanned(this RouteHandlerBuilder command) =>
        command.WithMetadata(new OpenToBanned());
}
