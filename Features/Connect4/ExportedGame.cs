using System.Text.Json.Serialization;
using Games.Connect4;

namespace Games.Features.Connect4;

/// <summary>A game as scripts read it.</summary>
/// <param name="You">The caller's seat.</param>
internal sealed record ExportedGame(
    string Id,
    string Status,
    int Version,
    string Moves,
    IEnumerable<ExportedPlayer?> Players,
    int? Winner,
    string? Reason,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] long[]? ClockMs,
    int? You,
    List<ExportedOffer> Offers,
    bool Rated,
    string? Clock
)
{
    public static ExportedGame Of(Game game, int? you, long now)
    {
        var table = game.Table;
        var status = table.Aborted ? "aborted" : table.Status.Word();
        var players = table.Seats.Select(seat => seat is { Invited: false } ? ExportedPlayer.Of(seat.Player) : null);
        long[]? clockMs = game.Terms.Clock is null ? null : [game.TimeLeft(0, now), game.TimeLeft(1, now)];
        return new ExportedGame(
            table.Id,
            status,
            game.Version,
            game.Moves,
            players,
            table.Winner,
            game.Reason?.Word(),
            clockMs,
            you,
            OpenOffers(game),
            table.Rated,
            game.Terms.Clock?.ToString()
        );
    }

    static List<ExportedOffer> OpenOffers(Game game)
    {
        List<ExportedOffer> offers = [];
        for (var seat = 0; seat < 2; seat++)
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

internal sealed record ExportedOffer(int Seat, string Kind);

/// <param name="Bot">The player is a bot's account.</param>
internal sealed record ExportedPlayer(
    string Name,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] bool Bot = false
)
{
    public static ExportedPlayer Of(Player player) => new(player.Name, player.IsBotAccount);
}
