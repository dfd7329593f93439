namespace Games.Snake;

internal static class SnakeRefusals
{
    public static readonly Refusal TooFewSnakes = Refusal.NotNow("A round needs two snakes. Wait for someone to join.");
    public static readonly Refusal StartsByItself = Refusal.NotNow("This round starts by itself.");
    public static readonly Refusal SnakeIsOut = Refusal.NotNow("Your snake is out of this round.");
    public static readonly Refusal TickHasPassed = Refusal.NotNow("That turn came after its tick, so it is dropped.");
    public static readonly Refusal Paused = Refusal.NotNow(
        "This round is paused. It goes on within seconds of a player having its page open."
    );

    public static Refusal TooFarAhead(int lastTick) =>
        new(RefusalKind.BadInput, $"tick can be up to one second ahead, which is {lastTick} now.");
}
