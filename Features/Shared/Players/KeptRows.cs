namespace Games.Features.Shared.Players;

/// <summary>Register one as a singleton to name rows that a feature keeps about a player, and that they may see.</summary>
/// <param name="Name">What the rows are, in camel case.</param>
/// <param name="Sql">Selects them for the player <c>@id</c>, without secrets and without what is other people's.</param>
internal sealed record KeptRows(string Name, string Sql);
