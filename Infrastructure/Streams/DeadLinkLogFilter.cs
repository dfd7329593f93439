namespace LivePages;

/// <summary>
/// Kestrel logs a connection that <see cref="DeadLinks"/> has timed out as an error, though it is only a phone in a
/// tunnel. The framework's log filters cannot look at an exception, so this stands in front of Kestrel's logger.
/// </summary>
internal sealed class DeadLinkLogFilter(LoggerFactory loggers) : ILoggerFactory
{
    public ILogger CreateLogger(string categoryName)
    {
        var logger = loggers.CreateLogger(categoryName);
        return categoryName == "Microsoft.AspNetCore.Server.Kestrel" ? new FilteredLogger(logger) : logger;
    }

    public void AddProvider(ILoggerProvider provider) => loggers.AddProvider(provider);

    // The service provider disposes of the factory that this wraps.
    public void Dispose() { }

    sealed class FilteredLogger(ILogger logger) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => logger.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => logger.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            var level = DeadLinks.IsCauseOf(exception) ? LogLevel.Debug : logLevel;
            logger.Log(level, eventId, state, exception, formatter);
        }
    }
}
