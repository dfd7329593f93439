using System.Reflection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;

namespace LivePages;

/// <summary>
/// Gives a handler its request record and its <see cref="Player"/>, and runs it only if all is valid. A request record
/// is whichever parameter the framework would read from a JSON body.
/// </summary>
internal static class HandlerArguments
{
    static readonly byte[] EmptyObject = "{}"u8.ToArray();

    /// <summary>An endpoint convention.</summary>
    public static void AddTo(EndpointBuilder endpoint) =>
        endpoint.FilterFactories.Add((handler, next) => FilterFor(endpoint, handler.MethodInfo, next));

    /// <summary>
    /// The body has been read as fields, but the framework still binds a record from it. So it is given an empty one,
    /// whose record the filter then replaces.
    /// </summary>
    public static void PrepareBody(HttpContext http)
    {
        if (http.Trait<TakesRequest>() is null)
        {
            return;
        }

        http.Request.Body = new MemoryStream(EmptyObject);
        http.Request.ContentType = "application/json";
        http.Features.Set<IHttpRequestBodyDetectionFeature>(new HasBody());
    }

    static EndpointFilterDelegate FilterFor(EndpointBuilder endpoint, MethodInfo handler, EndpointFilterDelegate next)
    {
        var types = Array.ConvertAll(handler.GetParameters(), parameter => parameter.ParameterType);
        var requestType = TakeOverBody(endpoint);
        var playerAt = Array.IndexOf(types, typeof(Player));
        var knownIds = endpoint.Metadata.OfType<KnownIds>().LastOrDefault();
        if (requestType is null && playerAt < 0 && knownIds is null)
        {
            return next;
        }

        var requestAt = Array.IndexOf(types, requestType);
        return async call =>
        {
            var problem = knownIds is null ? null : await knownIds.Check(call.HttpContext);
            if (problem is null && requestType is not null)
            {
                problem = BindRequest(call, requestType, requestAt);
            }
            if (problem is null && playerAt >= 0)
            {
                problem = await BindPlayer(call, playerAt);
            }

            return problem is null ? await next(call) : problem;
        };
    }

    // With its own metadata the framework would refuse a form with 415.
    static Type? TakeOverBody(EndpointBuilder endpoint)
    {
        var body = endpoint
            .Metadata.OfType<IAcceptsMetadata>()
            .FirstOrDefault(accepts => accepts.ContentTypes is ["application/json"]);
        if (body?.RequestType is not { } requestType)
        {
            return null;
        }

        endpoint.Metadata.Remove(body);
        endpoint.Metadata.Add(new TakesRequest());
        foreach (var field in RequestBinder.FieldsOf(requestType))
        {
            endpoint.Metadata.Add(field);
        }

        return requestType;
    }

    static Problem? BindRequest(EndpointFilterInvocationContext call, Type requestType, int at)
    {
        List<Problem> problems = [];
        call.Arguments[at] = RequestBinder.Bind(requestType, call.HttpContext.Features.Get<CommandFields>()!, problems);
        return problems.FirstOrDefault();
    }

    static async Task<Problem?> BindPlayer(EndpointFilterInvocationContext call, int at)
    {
        var http = call.HttpContext;
        var nickname = http.Features.Get<CommandFields>()?.Texts.GetValueOrDefault("nickname");
        if (!Guests.TryIdentify(Visitor.Of(http), nickname, out var player, out var problem))
        {
            return problem;
        }

        call.Arguments[at] = player;
        return await http.RequestServices.GetRequiredService<Guests>().Save(http, player);
    }

    sealed class TakesRequest;

    sealed class HasBody : IHttpRequestBodyDetectionFeature
    {
        public bool CanHaveBody => true;
    }
}
