using Games.Infrastructure.Streams;

namespace Games.Infrastructure.Hosting;

internal static class HeadRequests
{
    /// <summary>
    /// Link checkers and chat apps ask with HEAD, which <c>MapGet</c> refuses. Kestrel drops the body.
    /// </summary>
    public static void AnswerHeadLikeGet(this IEndpointConventionBuilder routes) =>
        routes.Finally(endpoint =>
        {
            var isGet = endpoint.Metadata.OfType<IHttpMethodMetadata>().Any(takes => takes.HttpMethods is ["GET"]);
            var isStream = endpoint.Metadata.OfType<StreamEndpoint>().Any();
            if (isGet && !isStream)
            {
                endpoint.Metadata.Add(new HttpMethodMetadata(["GET", "HEAD"]));
            }
        });
}
