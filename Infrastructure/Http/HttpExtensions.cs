using System.Net;
using System.Net.Sockets;
using RazorSlices;

namespace LivePages;

/// <summary>What a handler may ask of its request, or add to its answer.</summary>
public static class HttpExtensions
{
    /// <summary>Whether Datastar has sent the request, and expects events.</summary>
    public static bool IsDatastar(this HttpRequest request) => request.Headers["Datastar-Request"] == "true";

    /// <summary>Whether a browser will show the answer as a page.</summary>
    public static bool WantsPage(this HttpRequest request) => request.Headers.Accept.ToString().Contains("text/html");

    /// <summary>Whether the request may change something: any but a GET, HEAD or OPTIONS.</summary>
    public static bool IsCommand(this HttpRequest request) =>
        !HttpMethods.IsGet(request.Method)
        && !HttpMethods.IsHead(request.Method)
        && !HttpMethods.IsOptions(request.Method);

    /// <summary>What limits count by. An IPv6 customer has a whole /64, so that counts as one address.</summary>
    public static string Address(this HttpContext http) =>
        http.Peer() switch
        {
            { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(
                address.GetAddressBytes(),
                0,
                8
            ),
            var address => address?.ToString() ?? "local",
        };

    /// <summary>Has the next page show an alert.</summary>
    public static void SetFlash(this HttpContext http, AlertLevel level, Text text) =>
        Flash.Set(http, new Alert(level, text.ToString()));

    /// <summary>Answers with a page under another status than 200.</summary>
    public static RazorSlice WithStatus(this RazorSlice page, int status)
    {
        page.StatusCode = status;
        return page;
    }

    /// <summary>The answer to a command: done if there is no refusal.</summary>
    public static CommandResult ToResult(this Refusal? refusal) =>
        refusal is null ? CommandResult.Done() : CommandResult.Refused(refusal);

    internal static IPAddress? Peer(this HttpContext http)
    {
        var address = http.Connection.RemoteIpAddress;
        return address is { IsIPv4MappedToIPv6: true } ? address.MapToIPv4() : address;
    }
}
