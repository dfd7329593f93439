namespace Games.Tests.Support;

/// <summary>Anything that clients and browsers can be pointed at.</summary>
internal interface IServer
{
    Uri Url { get; }
}

internal sealed record Address(Uri Url) : IServer;
