using System.ComponentModel.DataAnnotations;
using Games.Snake;

namespace Games.Features.Snake;

internal sealed record NewSnakeRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    string? Opponent,
    Mode Mode = Mode.Multi,
    Grid Grid = Grid.Medium,
    Speed Speed = Speed.Normal,
    [Range(0, 7)] int Bots = 0,
    bool Listed = false,
    bool Rated = false,
    StartRule Start = StartRule.Auto
)
{
    public Setup Setup => new(Grid, Speed);

    public Terms ToTerms() =>
        new(Clock: "", Rated, Start == StartRule.Host ? Setup.Choices.With("start", "host") : Setup.Choices);

    /// <summary>What is wrong with the fields taken together, or null.</summary>
    public Problem? Check()
    {
        if (Mode == Mode.Solo && Bots > 0)
        {
            return Problem.BadField("bots", T("A solo game has no bots."));
        }
        if (Mode == Mode.Solo && Rated)
        {
            return Problem.BadField("rated", T("A solo game cannot be rated."));
        }
        var hasFreeSeat = Mode == Mode.Multi && Bots != Setup.MaxSnakes - 1;
        if (Opponent is not null && !hasFreeSeat)
        {
            return Problem.BadField("opponent", T("This game would have no seat left for opponent."));
        }
        return Bots < Setup.MaxSnakes
            ? null
            : Problem.BadField(
                "bots",
                T("This grid holds {snakes} snakes, so at most {bots} bots.", Setup.MaxSnakes, Setup.MaxSnakes - 1)
            );
    }
}

internal sealed record SnakeMatchRequest(
    [KeepEmpty] string? Nickname,
    [ClientId] string? RequestId,
    bool Rated = false
);

/// <param name="Seq">
/// Counts the player's presses, so that they apply in order. A browser counts exactly up to 2^53.
/// </param>
internal sealed record TurnRequest(Direction Dir, [Range(0, 1L << 53)] long? Seq, int? Tick, bool Exact = false);
