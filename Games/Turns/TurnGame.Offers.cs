namespace Games.Turns;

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
            return TurnRefusals.OfferedAlready.AsRepeat();
        }

        return Unaccepted >= MaxUnaccepted ? TurnRefusals.TooManyOffers : null;
    }
}

// The same command makes an offer and accepts the opponent's.
internal sealed partial record TurnGame
{
    public bool AllowsTakebacks =>
        Rules.AllowsTakebacks && IsDuel && Table.Options.AllowsTakebacks && !Table.Terms.Rated;

    /// <summary>The latest change was a takeback, for the player who is now to move.</summary>
    public bool IsJustTakenBack { get; init; }

    public Outcome<TurnGame> Draw(PlayerAction action)
    {
        if (CheckOffer(action) is { } refusal)
        {
            return refusal.AsRepeatIf(Reason == EndReasons.Agreed);
        }

        var seat = SeatOf(action);
        if (OpponentOf(seat) is not { } opponent)
        {
            return TurnRefusals.OnlyForTwo;
        }
        if (Table.IsBot(opponent))
        {
            return TurnRefusals.ComputerPlaysOn;
        }

        if (IsOffering(opponent, Offer.Draw))
        {
            return Finish(Ending.Drawn(EndReasons.Agreed), action.Now);
        }

        return MakeOffer(seat, Offer.Draw);
    }

    /// <param name="accept">
    /// True only accepts, and false only asks, so that two requests that cross are not taken for consent.
    /// </param>
    public Outcome<TurnGame> Takeback(PlayerAction action, bool? accept = null)
    {
        if (CheckOffer(action) is { } refusal)
        {
            var wasJustTakenBack = IsJustTakenBack && action.Version == Version - 1;
            return refusal.AsRepeatIf(wasJustTakenBack);
        }

        if (!IsDuel)
        {
            return TurnRefusals.OnlyForTwo;
        }
        if (!Table.Options.AllowsTakebacks)
        {
            return TurnRefusals.NoTakebacks;
        }
        if (Table.Terms.Rated)
        {
            return TurnRefusals.NoTakebackWhenRated;
        }

        var seat = SeatOf(action);
        var opponent = 1 - seat;
        if (IsOffering(opponent, Offer.Takeback) && accept != false)
        {
            return Undo(asker: opponent, action.Now);
        }

        if (accept == true)
        {
            return TurnRefusals.NoOffer;
        }

        if (!HasMoved(seat))
        {
            return TurnRefusals.NothingToTakeBack;
        }

        if (Table.IsBot(opponent))
        {
            return Undo(asker: seat, action.Now);
        }

        return MakeOffer(seat, Offer.Takeback);
    }

    public Outcome<TurnGame> Decline(PlayerAction action)
    {
        if (CheckOffer(action) is { } refusal)
        {
            return refusal;
        }

        if (OpponentOf(SeatOf(action)) is not { } opponent)
        {
            return TurnRefusals.NoOffer;
        }
        if (Seats[opponent].Offers.Open == Offer.None)
        {
            return TurnRefusals.NoOffer.AsRepeatIf(Seats[opponent].Offers.Declined != Offer.None);
        }

        return WithOffers(opponent, Seats[opponent].Offers with { Open = Offer.None });
    }

    public bool IsOffering(int seat, Offer offer) => Seats[seat].Offers.Open.HasFlag(offer);

    Refusal? CheckOffer(PlayerAction action)
    {
        var refusal = CheckInPlay(action);
        return refusal == TableRefusals.StaleVersion ? TurnRefusals.OfferHasLapsed : refusal;
    }

    Outcome<TurnGame> MakeOffer(int seat, Offer offer)
    {
        if (IsOffering(seat, offer))
        {
            return this;
        }

        if (Seats[seat].Offers.Check(offer) is { } refusal)
        {
            return refusal;
        }

        return WithOffers(seat, Seats[seat].Offers.With(offer));
    }

    // The asker's last move goes, and all that came after it. Time that was used stays used.
    TurnGame Undo(int asker, long now)
    {
        var askersLast = Log.Index().Last(entry => entry.Item.Seat == asker).Index;
        var offers = Seats[asker].Offers;
        var accepted = offers with { Unaccepted = Math.Max(0, offers.Unaccepted - 1) };
        var earlier = ChargeClocks(now).WithOffers(asker, accepted).Replay(Log[..askersLast]).Last();
        return earlier.AsNextVersion().RenewTurnLimits() with { IsJustTakenBack = true };
    }

    TurnGame WithOffers(int seat, SeatOffers offers) => With(seat, Seats[seat] with { Offers = offers });

    TurnGame WithoutOffers() => this with { Seats = [.. Seats.Select(seat => seat with { Offers = default })] };
}
