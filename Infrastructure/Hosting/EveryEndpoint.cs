using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.Primitives;

namespace LivePages;

/// <summary>Gives every route of the app our conventions, as if all had been mapped in one group.</summary>
internal sealed class EveryEndpoint : IStartupFilter
{
    IEndpointRouteBuilder? routes;

    public void ApplyAtStartTo(IEndpointRouteBuilder app) => routes = app;

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next)
    {
        if (routes is not { } app)
        {
            return next;
        }

        // By now the app has mapped all its routes. Compiling them is slow, so each group has a task of its own.
        var building = app.DataSources.Select(source => Task.Run(() => new InOneGroup(source, app.ServiceProvider)));
        var built = Task.WhenAll(building).GetAwaiter().GetResult();
        app.DataSources.Clear();
        Array.ForEach(built, app.DataSources.Add);
        return next;
    }

    // Link checkers and chat apps ask with HEAD, which MapGet refuses. Kestrel drops the body.
    static void AnswerHeadLikeGet(EndpointBuilder endpoint)
    {
        var isGet = endpoint.Metadata.OfType<IHttpMethodMetadata>().Any(takes => takes.HttpMethods is ["GET"]);
        var isStream = endpoint.Metadata.OfType<StreamEndpoint>().Any();
        if (isGet && !isStream)
        {
            endpoint.Metadata.Add(new HttpMethodMetadata(["GET", "HEAD"]));
        }
    }

    sealed class InOneGroup(EndpointDataSource source, IServiceProvider services) : EndpointDataSource
    {
        // They are built at once, so that a route that cannot work stops start-up.
        public override IReadOnlyList<Endpoint> Endpoints { get; } =
            source.GetGroupedEndpoints(
                new RouteGroupContext
                {
                    Prefix = RoutePatternFactory.Parse(""),
                    Conventions = [HandlerArguments.AddTo],
                    FinallyConventions = [AnswerHeadLikeGet],
                    ApplicationServices = services,
                }
            );

        public override IChangeToken GetChangeToken() => source.GetChangeToken();
    }
}
