using System.ComponentModel.DataAnnotations;
using Games.Features.Shared.TurnGames;

namespace Games.Features.LiarsDice;

internal static class LiarsDiceFeature
{
    public static void AddLiarsDice(this IServiceCollection services) =>
        services.AddTurnGame(
            new TurnGameDescriptor<Cups, CupsView>(Cups.Rules)
            {
                Title = "Liar’s Dice",
                Pitch = "Bid on everyone’s dice, of which you see only your own.",
                SeenBy = CupsView.SeenBy,
                Board = DiceBoard.Create,
                Describe = Describe,
                Computer = (view, random) => view.ChooseMove(random),
                Clocks = ["15s", "30s", "60s"],
                HasRatings = true,
                HasQuickMatch = true,
                HasTournaments = true,
            }
        );

    public static void MapLiarsDice(this IEndpointRouteBuilder routes) =>
        routes
            .MapTurnGame(Cups.Rules)
            .MapMove("/bid", (BidRequest bid) => $"{new Bid(bid.Count, bid.Face)}")
            .MapMove("/call", Cups.Call);

    static string? Describe(BoardModel<CupsView> board) =>
        board.View switch
        {
            { Bid: { } bid, Bidder: { } bidder } => $"{board.Who(bidder)} bid {bid.Count} × {bid.Face}.",
            { Showdown: var (bid, found, _, loser) } =>
                $"{board.Who(loser)} lost a die: {bid.Count} × {bid.Face} bid, {found} found.",
            _ => null,
        };

    sealed record BidRequest([Range(1, Cups.MaxPlayers * Cups.DiceEach)] int Count, [Range(1, 6)] int Face);
}
