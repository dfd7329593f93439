using Microsoft.Extensions.Caching.Memory;

namespace LivePages;

/// <summary>
/// A page sends a command again if its answer is lost, under the same <c>Command-Id</c>. One that has worked is then
/// given the answer that it had, and is not run twice. This memory does not outlast a restart.
/// </summary>
internal sealed class ResentCommands : IDisposable
{
    // A page gives up after a minute.
    static readonly MemoryCacheEntryOptions KeptBriefly = new()
    {
        AbsoluteExpirationRelativeToNow = TimeSpan.FromMinutes(2),
        Size = 1,
    };

    readonly Lock gate = new();
    readonly MemoryCache answers = new(new MemoryCacheOptions { SizeLimit = 100_000 });

    /// <summary>The middleware.</summary>
    public async Task RunOnce(HttpContext http, RequestDelegate next)
    {
        if (!http.Request.IsCommand() || http.Request.Headers["Command-Id"] is not [{ Length: <= 64 } commandId])
        {
            await next(http);
            return;
        }

        var key = $"{Visitor.Of(http).Id} {commandId}";
        var own = new TaskCompletionSource<WrittenEvents?>(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            var earlier = await TakeOver(key, own.Task);
            if (earlier is null)
            {
                await next(http);
            }
            else
            {
                await http.Response.WriteEvents(earlier.Events);
            }
        }
        finally
        {
            var wasRefused = http.Response.Headers.ContainsKey(DatastarHttp.RefusedHeader);
            own.SetResult(wasRefused ? null : http.Features.Get<WrittenEvents>());
        }
    }

    public void Dispose() => answers.Dispose();

    /// <summary>Gives the answer of the attempt before, once that is done, or null if there was none that worked.</summary>
    Task<WrittenEvents?> TakeOver(string key, Task<WrittenEvents?> ownAnswer)
    {
        lock (gate)
        {
            var earlier = answers.Get<Task<WrittenEvents?>>(key);
            answers.Set(key, ownAnswer, KeptBriefly);
            return earlier ?? Task.FromResult<WrittenEvents?>(null);
        }
    }
}
