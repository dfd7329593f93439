namespace LivePages;

/// <summary>Refuses a banned player's commands, and everything that their tokens ask.</summary>
internal static class BanGuard
{
    public static readonly Problem IsBanned = new(
        401,
        T("You are banned from this site. You can look, but not take part.")
    );

    public static void UseBanGuard(this WebApplication app) =>
        app.Use((http, next) => IsRefused(http) ? IsBanned.ExecuteAsync(http) : next(http));

    static bool IsRefused(HttpContext http)
    {
        var visitor = Visitor.Of(http);
        if (!visitor.IsBanned)
        {
            return false;
        }

        var isOpen = !http.Request.IsCommand() || http.GetEndpoint()?.Metadata.GetMetadata<OpenToBanned>() is not null;
        return visitor.IsByToken || !isOpen;
    }
}
