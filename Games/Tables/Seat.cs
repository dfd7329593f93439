namespace Games.Tables;

/// <param name="Invited">The seat is kept for this player, who has yet to accept a rematch or a challenge.</param>
/// <param name="Hidden">The player took the finished game off their own list.</param>
/// <param name="Wins">The running score of this game and the ones it is a rematch of.</param>
internal sealed record Seat(Player Player, bool Invited = false, bool Hidden = false, int Wins = 0)
{
    /// <summary>The player turned down the latest offer of a rematch of this game.</summary>
    public bool Declined { get; init; }

    /// <summary>The name that the player has in this game alone. <see cref="Player"/> carries it too.</summary>
    public string? Alias { get; init; }

    /// <summary>The name that the player had in this game, if it is not their own now. An alias comes before it.</summary>
    public string? KeptName { get; init; }

    public bool IsBanned { get; init; }

    /// <summary>Another guest at this table has the same name and came to the site first, so this one has a number after it.</summary>
    public bool IsNumbered { get; init; }

    /// <summary>The number and colour that the player is known by, from 0. Without one, they are the seat's own.</summary>
    public int? Mark { get; init; }

    /// <summary>Where the player came, from 1, once the game has a result. Those who tie share a place.</summary>
    public int? Place { get; init; }

    /// <summary>The player's rating, at a rated table.</summary>
    public ShownRating? Rating { get; init; }

    /// <summary>The id of the quick-match request that took this seat, which makes a repeat of it harmless.</summary>
    public string? MatchRequestId { get; init; }
}

/// <summary>A rating as it is shown, and what a game did to it.</summary>
internal sealed record ShownRating(int Points, bool IsProvisional, int? Change = null);
