namespace LivePages.Testing;

/// <summary>Anything that clients and browsers can be pointed at.</summary>
public interface IServer
{
    /// <summary>Where it listens.</summary>
    Uri Url { get; }
}

/// <summary>A server that the test knows only by its address.</summary>
public sealed record Address(Uri Url) : IServer;
