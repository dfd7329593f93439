using System.Text.Json.Serialization;
using Games.Turns;

namespace Games.Features.Shared.TurnGames;

/// <summary>What scripts read of any turn-based game. Each kind adds what the caller may see of its state.</summary>
/// <param name="You">The caller's seat.</param>
internal record ExportedTurnGame(
    [property: JsonPropertyOrder(-2)] string Id,
    [property: JsonPropertyOrder(-2)] string Status,
    [property: JsonPropertyOrder(-2)] int Version,
    IEnumerable<ExportedPlayer?> Players,
    int? Winner,
    int[]? Places,
    string? Reason,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long[]? ClockMs,
    int? You,
    List<ExportedOffer> Offers,
    bool Rated,
    string? Clock
)
{
    public static ExportedTurnGame Of(TurnGame game, int? you, long now)
    {
        var table = game.Table;
        var status = table.Aborted ? "aborted" : table.Status.Word();
        var players = table
            .Seats.Take(game.Seats.Length)
            .Select(seat => seat is { Invited: false } ? ExportedPlayer.Of(seat.Player) : null);
        long[]? clockMs = game.Clock is null ? null : [.. game.Seats.Select((_, seat) => game.TimeLeft(seat, now))];
        return new ExportedTurnGame(
            table.Id,
            status,
            game.Version,
            players,
            table.Winner,
            table.Places,
            game.Reason == EndReasons.Withdrawn ? EndReasons.Resign : game.Reason,
            clockMs,
            you,
            OpenOffers(game),
            table.Terms.Rated,
            game.Clock?.ToString()
        );
    }

    static List<ExportedOffer> OpenOffers(TurnGame game)
    {
        List<ExportedOffer> offers = [];
        for (var seat = 0; seat < game.Seats.Length; seat++)
        {
            foreach (var offer in (Offer[])[Offer.Draw, Offer.Takeback])
            {
                if (game.IsOffering(seat, offer))
                {
                    offers.Add(new ExportedOffer(seat, offer.Word()));
                }
            }
        }
        return offers;
    }
}

internal sealed record ExportedView<TView> : ExportedTurnGame
{
    public ExportedView(ExportedTurnGame common, TView? view)
        : base(common) => View = view;

    /// <summary>Null until the game starts.</summary>
    [JsonPropertyOrder(-1)]
    public TView? View { get; }
}

internal sealed record ExportedOffer(int Seat, string Kind);

/// <param name="Bot">The player is a bot's account.</param>
internal sealed record ExportedPlayer(
    string Name,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool Bot = false
)
{
    public static ExportedPlayer Of(Player player) => new(player.Name, player.IsBotAccount);
}
