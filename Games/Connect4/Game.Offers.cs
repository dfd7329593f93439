namespace Games.Connect4;

[Flags]
internal enum Offer
{
    None = 0,
    Draw = 1,
    Takeback = 2,
}

/// <summary>One player's offers.</summary>
/// <param name="Open">Those that wait for an answer.</param>
/// <param name="Made">Those made in this position, open or declined.</param>
/// <param name="Unaccepted">How many were not accepted in the whole game.</param>
internal readonly record struct SeatOffers(Offer Open, Offer Made, int Unaccepted)
{
    const int MaxUnaccepted = 6;

    /// <summary>Those that were turned down in this position.</summary>
    public Offer Declined => Made & ~Open;

    public SeatOffers Lapsed() => new(Offer.None, Offer.None, Unaccepted);

    public SeatOffers With(Offer offer) => new(Open | offer, Made | offer, Unaccepted + 1);

    /// <summary>Why this offer cannot be made now, or null if it can.</summary>
    public Refusal? Check(Offer offer)
    {
        if (Made.HasFlag(offer))
        {
            return Connect4Refusals.OfferedAlready.AsRepeat();
        }

        return Unaccepted >= MaxUnaccepted ? Connect4Refusals.TooManyOffers : null;
    }
}

// The same command makes an offer and accepts the opponent's.
internal sealed partial record Game
{
    public Both<SeatOffers> Offers { get; init; }

    public Outcome<Game> Draw(PlayerAction action)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == EndReason.Agreed);
        }

        var seat = SeatOf(action);
        var opponent = 1 - seat;
        if (IsComputer(opponent))
        {
            return Connect4Refusals.ComputerPlaysOn;
        }

        if (IsOffering(opponent, Offer.Draw))
        {
            return Finish(winner: null, EndReason.Agreed, action.Now);
        }

        return MakeOffer(seat, Offer.Draw);
    }

    /// <param name="accept">
    /// True only accepts, and false only asks, so that two requests that cross are not taken for consent.
    /// </param>
    public Outcome<Game> Takeback(PlayerAction action, bool? accept = null)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            var wasJustTakenBack = IsReplayingAMove && action.Version == Version - 1;
            return refusal.AsRepeatIf(wasJustTakenBack);
        }

        if (Table.IsArranged)
        {
            return TableRefusals.Arranged;
        }
        if (Terms.Rated)
        {
            return Connect4Refusals.NoTakebackWhenRated;
        }

        var seat = SeatOf(action);
        var opponent = 1 - seat;
        if (IsOffering(opponent, Offer.Takeback) && accept != false)
        {
            return Undo(asker: opponent, action.Now);
        }

        if (accept == true)
        {
            return Connect4Refusals.NoOffer;
        }

        if (!HasMoved(seat))
        {
            return Connect4Refusals.NothingToTakeBack;
        }

        if (IsComputer(opponent))
        {
            return Undo(asker: seat, action.Now);
        }

        return MakeOffer(seat, Offer.Takeback);
    }

    public Outcome<Game> Decline(PlayerAction action)
    {
        if (CheckInPlay(action) is { } refusal)
        {
            return refusal;
        }

        var opponent = 1 - SeatOf(action);
        if (Offers[opponent].Open == Offer.None)
        {
            return Connect4Refusals.NoOffer.AsRepeatIf(Offers[opponent].Declined != Offer.None);
        }

        return WithOffers(opponent, Offers[opponent] with { Open = Offer.None });
    }

    public bool IsOffering(int seat, Offer offer) => Offers[seat].Open.HasFlag(offer);

    public bool HasMoved(int seat) => Moves.Length > Terms.Opening.Length + seat;

    Outcome<Game> MakeOffer(int seat, Offer offer)
    {
        if (IsOffering(seat, offer))
        {
            return this;
        }

        if (Offers[seat].Check(offer) is { } refusal)
        {
            return refusal;
        }

        return WithOffers(seat, Offers[seat].With(offer));
    }

    // The asker's last move goes, and the answer to it if there is one. Time that was used stays used.
    Game Undo(int asker, long now)
    {
        var count = Board.Turn == asker ? 2 : 1;
        var moves = Moves[..^count];
        var accepted = Offers[asker] with { Unaccepted = Math.Max(0, Offers[asker].Unaccepted - 1) };
        return ChargeClocks(now).WithOffers(asker, accepted).WithPosition(moves, Board.After(moves));
    }

    Game WithOffers(int seat, SeatOffers offers) => this with { Offers = Offers.With(seat, offers) };
}
