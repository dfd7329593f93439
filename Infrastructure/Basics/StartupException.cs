namespace LivePages;

/// <summary>A reason not to start that the host can fix. It is printed as one line, with no stack trace.</summary>
public sealed class StartupException(string message) : Exception(message);
