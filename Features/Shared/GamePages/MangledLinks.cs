namespace Games.Features.Shared.GamePages;

/// <summary>
/// A link that went through a message may come back in capitals, or with the end of its sentence on it.
/// </summary>
internal static class MangledLinks
{
    /// <summary>For the last value of a query.</summary>
    public static string WithoutPunctuation(string value) => value.TrimEnd(".,;:!?)]".ToCharArray());

    /// <summary>Where a page's <c>{id}</c> is unknown, this leads to the id that was meant.</summary>
    public static RouteHandlerBuilder MendingLinks(this RouteHandlerBuilder page) =>
        page.AddEndpointFilter(
            async (context, next) =>
            {
                var result = await next(context);
                var request = context.HttpContext.Request;
                var id = (string)request.RouteValues["id"]!;
                var upToPunctuation = id.TakeWhile(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
                var meant = string.Concat(upToPunctuation).TrimEnd('-').ToLowerInvariant();
                if (result is not INestedHttpResult { Result: Problem { Status: 404 } } || meant == id || meant == "")
                {
                    return result;
                }

                var path = request.Path.Value!.TrimEnd('/');
                var folder = path[..path.LastIndexOf('/')].ToLowerInvariant();
                return TypedResults.Redirect($"{request.PathBase}{folder}/{meant}{request.QueryString}");
            }
        );
}
