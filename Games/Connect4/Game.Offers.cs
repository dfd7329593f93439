namespace Games.Connect4;

[Flags]
internal enum Offer { None = 0, Draw = 1, Takeback = 2 }

/// <summary>One player's offers.</summary>
/// <param name="Made">Those made in this position, open or declined.</param>
/// <param name="Count">How many were not accepted in the whole game.</param>
internal readonly record struct Offers(Offer Open, Offer Made, int Count)
{
    public const int Most = 6;

    public Offers Lapsed => new(Offer.None, Offer.None, Count);

    /// <summary>As it is stored.</summary>
    public int Packed => (int)Open | (int)Made << 2 | Count << 4;

    public static Offers Unpack(int packed) => new((Offer)(packed & 3), (Offer)(packed >> 2 & 3), packed >> 4);

    public Refusal? WhyNot(Offer offer) => Made.HasFlag(offer) ? Refusal.OfferedAlready : Count >= Most ? Refusal.TooManyOffers : null;
}

// The same command makes an offer and accepts the opponent's.
internal sealed partial record Game
{
    public Both<Offers> Offers { get; init; }

    public Outcome<Game> Draw(Act act) => InPlay(act, seat =>
        Table.IsBot(1 - seat) ? Refusal.ComputerPlaysOn
        : IsOffering(1 - seat, Offer.Draw) ? Finish(null, Connect4.Reason.Agreed, act.Now)
        : Make(seat, Offer.Draw));

    public Outcome<Game> Takeback(Act act) => InPlay(act, seat =>
        Terms.Rated ? Refusal.NoTakebackWhenRated
        : IsOffering(1 - seat, Offer.Takeback) ? Undo(asker: 1 - seat, act.Now)
        : !HasMoved(seat) ? Refusal.NothingToTakeBack
        : Table.IsBot(1 - seat) ? Undo(asker: seat, act.Now)
        : Make(seat, Offer.Takeback));

    public Outcome<Game> Decline(Act act) => InPlay(act, seat =>
        Offers[1 - seat].Open == Offer.None ? Refusal.NoOffer : this with { Offers = Offers.With(1 - seat, Offers[1 - seat] with { Open = Offer.None }) });

    public bool IsOffering(int seat, Offer offer) => Offers[seat].Open.HasFlag(offer);

    public bool HasMoved(int seat) => Moves.Length > seat;

    Outcome<Game> Make(int seat, Offer offer) =>
        IsOffering(seat, offer) ? this
        : Offers[seat].WhyNot(offer) is { } refusal ? refusal
        : this with { Offers = Offers.With(seat, new(Offers[seat].Open | offer, Offers[seat].Made | offer, Offers[seat].Count + 1)) };

    // The asker's last move goes, and the answer to it if there is one. Time that was used stays used.
    Game Undo(int asker, long now)
    {
        var moves = Moves[..^(Board.Turn == asker ? 2 : 1)];
        var accepted = Offers.With(asker, Offers[asker] with { Count = Math.Max(0, Offers[asker].Count - 1) });
        return (Charge(now) with { Offers = accepted }).Showing(moves, Board.After(moves));
    }
}
