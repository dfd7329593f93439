namespace Games.Snake;

internal static class SnakeRefusals
{
    public static readonly Refusal TooFewSnakes = Refusal.NotNow(
        T("A round needs two snakes. Wait for someone to join.")
    );
    public static readonly Refusal StartsByItself = Refusal.NotNow(T("This round starts by itself."));
    public static readonly Refusal SnakeIsOut = Refusal.NotNow(T("Your snake is out of this round."));
    public static readonly Refusal TickHasPassed = Refusal.NotNow(
        T("That turn came after its tick, so it is dropped.")
    );
    public static readonly Refusal Paused = Refusal.NotNow(
        T("This round is paused. It goes on within seconds of a player having its page open.")
    );

    public static Refusal TooFarAhead(int lastTick) =>
        new(RefusalKind.BadInput, T("tick can be up to one second ahead, which is {lastTick} now.", lastTick));
}
