namespace Games.Infrastructure.Commands;

/// <summary>A refusal by one of the limits: 429, with <c>Retry-After</c>.</summary>
/// <param name="Page">What a browser is shown in place of the plain error page.</param>
internal sealed record TooMany(string Detail, TimeSpan Wait, IResult? Page = null) : IResult
{
    public Task ExecuteAsync(HttpContext http)
    {
        http.Response.Headers.RetryAfter = $"{Math.Max(1, (int)Math.Ceiling(Wait.TotalSeconds))}";
        return (Page is not null && http.Request.WantsPage() ? Page : Reply.Problem(429, Detail)).ExecuteAsync(http);
    }
}
