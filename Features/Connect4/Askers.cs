namespace Games.Features.Connect4;

internal static class Askers
{
    /// <summary>
    /// Whose share of the solver a request uses. Without a cookie each request would be a new visitor, so those of one
    /// address share one.
    /// </summary>
    public static string AskerId(this HttpContext http)
    {
        var visitor = Visitor.Of(http);
        return visitor.IsNew ? http.Address() : visitor.Id;
    }
}
