namespace Games.Features.Shared.Layout;

/// <summary>Endpoint metadata: the handler takes this parameter as text, and reads a whole number from it.</summary>
internal sealed record WholeNumberParameter(string Name);
