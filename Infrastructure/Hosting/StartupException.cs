namespace Games.Infrastructure.Hosting;

/// <summary>A reason not to start that the host can fix. It is printed as one line, with no stack trace.</summary>
internal sealed class StartupException(string message) : Exception(message);
