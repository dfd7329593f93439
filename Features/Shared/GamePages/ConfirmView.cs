namespace Games.Features.Shared.GamePages;

/// <summary>The question before a command that gives a game away.</summary>
public sealed record ConfirmView(Text Question, Text Yes, string Url);
