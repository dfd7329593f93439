namespace Games.Turns;

internal static class TurnRefusals
{
    public static readonly Refusal YouAreOut = Refusal.NotNow(T("You are out of this game."));
    public static readonly Refusal ComputerIsUnrated = Refusal.NotNow(
        T("A game against the computer cannot be rated.")
    );
    public static readonly Refusal OfferHasLapsed = Refusal.NotNow(
        T("The board has changed just now, so the offer has lapsed.")
    );
    public static readonly Refusal OnlyForTwo = Refusal.NotNow(T("That can be offered only between two players."));
    public static readonly Refusal NoAbort = Refusal.NotNow(
        T("This game was paired for you, so it cannot be aborted.")
    );
    public static readonly Refusal NoTakebacks = Refusal.NotNow(
        T("This game was paired for you, so it has no takebacks.")
    );
    public static readonly Refusal TimeIsUp = Refusal.NotNow(T("The time has run out, so this game is over."));
    public static readonly Refusal TooLateToAbort = Refusal.NotNow(
        T("Both players have moved, so it is too late to abort. You can resign.")
    );
    public static readonly Refusal NothingToTakeBack = Refusal.NotNow(T("You have no move to take back."));
    public static readonly Refusal NoTakebackWhenRated = Refusal.NotNow(T("A rated game has no takebacks."));
    public static readonly Refusal NoOffer = Refusal.NotNow(T("Your opponent has no offer open."));
    public static readonly Refusal OfferedAlready = Refusal.NotNow(
        T("That offer was declined. You can make it again after the next move.")
    );
    public static readonly Refusal TooManyOffers = Refusal.NotNow(
        T("You have made too many offers in this game. Your opponent can still make one.")
    );
    public static readonly Refusal ComputerPlaysOn = Refusal.NotNow(
        T("The computer takes no draws. It plays to the end.")
    );
    public static readonly Refusal NoClaimInSlowGame = Refusal.NotNow(
        T("A slow game cannot be claimed. Your opponent has until their time runs out.")
    );
    public static readonly Refusal NoClaimWithoutClock = Refusal.NotNow(
        T("A win can be claimed only while the clocks run.")
    );
    public static readonly Refusal OpponentNotGone = Refusal.NotNow(
        T("Your opponent has not been gone for 40 seconds.")
    );

    public static Refusal TooFewPlayers(int needed) =>
        Refusal.NotNow(T("This game needs {needed} players. Wait for more to join.", needed));
}
