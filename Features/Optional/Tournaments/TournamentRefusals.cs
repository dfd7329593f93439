namespace Games.Features.Optional.Tournaments;

internal static class TournamentRefusals
{
    public static readonly Refusal Unknown = new(
        RefusalKind.NotFound,
        T("There is no such tournament. The link may be cut short.")
    );
    public static readonly Refusal NotOrganiser = new(
        RefusalKind.NotAllowed,
        T("Only this tournament's organiser can do that.")
    );
    public static readonly Refusal UnknownEntrant = new(
        RefusalKind.BadInput,
        T("player must be an id from this tournament's standings.")
    );
    public static readonly Refusal NotEntered = new(RefusalKind.NotAllowed, T("You have not joined this tournament."));
    public static readonly Refusal WasRemoved = new(
        RefusalKind.NotAllowed,
        T("The organiser has removed you from this tournament.")
    );
    public static readonly Refusal NeedsAccount = new(
        RefusalKind.NeedsAccount,
        T("This tournament is rated, so it needs an account. Log in or register.")
    );
    public static readonly Refusal NoBots = new(
        RefusalKind.NotAllowed,
        T("This tournament's organiser has not let bots join.")
    );
    public static readonly Refusal NameIsForced = new(
        RefusalKind.NotAllowed,
        T("A moderator has given that player their name, so it stays.")
    );
    public static readonly Refusal IsOver = Refusal.NotNow(T("This tournament is over."));
    public static readonly Refusal HasStarted = Refusal.NotNow(T("This tournament has already started."));
    public static readonly Refusal IsFull = Refusal.NotNow(
        T("This tournament is full: it takes 1,000 players. You can watch it.")
    );
    public static readonly Refusal TooMany = new(
        RefusalKind.OverLimit,
        T("You have too many unfinished tournaments. Finish one first.")
    );

    public static readonly Refusal BracketIsDrawn = Refusal.NotNow(
        T("This knockout has begun, so it takes nobody new. You can watch it.")
    );
    public static readonly Refusal NotStarted = Refusal.NotNow(T("This tournament has not started yet."));
    public static readonly Refusal HasNoRounds = Refusal.NotNow(
        T("An arena has no rounds, and its results are its games' own.")
    );
    public static readonly Refusal RoundIsOver = Refusal.NotNow(T("That round is over already."));
    public static readonly Refusal UnknownPairing = Refusal.BadInput(
        T("game must be the id of one of this tournament's games.")
    );
    public static readonly Refusal NotInThatGame = Refusal.BadInput(
        T("winner must be the id of one of that game's players, or draw.")
    );
    public static readonly Refusal LaterGamesArePlayed = Refusal.NotNow(
        T("That would change who went on, and later games have been played.")
    );
    public static readonly Refusal NeedsAnotherGame = Refusal.NotNow(
        T("That would call for another game, and this tournament is over.")
    );
    public static readonly Refusal CannotOrganise = Refusal.NotNow(
        T("Only a person who is in the standings can take the tournament over.")
    );

    public static Refusal TooFew(int needed) =>
        Refusal.NotNow(T("It needs {needed} players to start. Wait for more to join.", needed));
}
