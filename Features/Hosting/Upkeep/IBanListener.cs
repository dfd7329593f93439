namespace Games.Features.Hosting.Upkeep;

/// <summary>Register one as a singleton if a feature has something to withdraw when a player is banned.</summary>
internal interface IBanListener
{
    /// <summary>Every server calls this, and again when it starts, so a repeat must be harmless.</summary>
    Task PlayersBanned(List<string> playerIds);
}
