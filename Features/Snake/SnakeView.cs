using Games.Features.Shared.GamePages;
using Games.Snake;

namespace Games.Features.Snake;

public sealed record SnakePageView(SnakeView Game, ScoresView? Scores, PageSurroundings Around);

public sealed record ShapesView(int Width, int Height, int Seats);

/// <summary>Everything around the board as one audience sees it, and the words for it.</summary>
public sealed class SnakeView : TableView
{
    readonly SnakePageState state;

    internal SnakeView(GamePageState<SnakeGame> state, Audience audience)
        : base(state, audience) => this.state = (SnakePageState)state;

    internal SnakeGame Game => state.Game;
    internal Arena Arena => state.Arena;
    internal int? Countdown => state.Countdown;
    internal BestRow? Best => state.Best;
    internal bool CanStart =>
        IsHost && !Table.Options.HasFixedSeats && !Game.HasStarted && HasEnoughSnakes && !IsShortCountdown;
    internal bool AreOnlyBotsLeft => Table.Status == Status.Playing && !HasPeopleAlive;
    internal bool IsSteering => OwnSnake is { IsAlive: true } && TakesTurns;

    /// <summary>A host who is still waiting cancels the game instead.</summary>
    internal bool CanLeave
    {
        get
        {
            if (Seat is null || Game.IsSolo)
            {
                return false;
            }

            if (Game.HasStarted)
            {
                return IsSteering;
            }
            return !Table.Options.HasFixedSeats && (!IsHost || Table.Status == Status.Countdown);
        }
    }

    /// <summary>Changes when a countdown begins and when it nears its end: the chat must then give way.</summary>
    internal string? NeedsKeys
    {
        get
        {
            if (Countdown is null || Seat is null)
            {
                return null;
            }

            return IsShortCountdown ? "now" : "soon";
        }
    }

    /// <summary>What the snake in this seat is known by, from 0.</summary>
    internal int NumberOf(int seat) => Arena.Snakes[seat].Number;

    /// <summary>Those who are invited to this rematch and still around.</summary>
    List<Text> Missing =>
        [
            .. Enumerable
                .Range(0, Table.Seats.Length)
                .Where(seat => Table.Seats[seat] is { Invited: true } && WhereIs(seat) != Whereabouts.Gone)
                .Select(NameAt),
        ];

    bool WaitsForHostsWord => Game.StartRule == StartRule.Host && Table.PreviousId is null;

    bool HasEnoughSnakes => Game.IsSolo || Table.Taken >= 2;
    bool IsShortCountdown => Countdown <= SnakeGame.ShortCountdown / 1000;
    bool HasPeopleAlive => Arena.Snakes.Where((snake, seat) => snake.IsAlive && !Table.IsBot(seat)).Any();
    SnakeState? OwnSnake => Seat is { } seat ? Arena.Snakes[seat] : null;

    // A solo game starts on its first turn.
    bool TakesTurns => Table.Status is Status.Countdown or Status.Playing || (Game.IsSolo && !Game.HasStarted);

    internal Text Headline()
    {
        if (state.Pause != PauseReason.None)
        {
            return T("Paused");
        }

        if (Countdown is not null)
        {
            return T("Get ready");
        }

        var isFull = Table.Taken == Table.Seats.Length;
        var scoredSnake = Game.IsSolo ? Arena.Snakes[0] : OwnSnake;
        return Table.Status switch
        {
            Status.Waiting when Game.IsSolo || (isFull && IsHost) => T("Ready when you are"),
            Status.Playing when OwnSnake is { IsAlive: false } => T("You are out"),
            Status.Playing when scoredSnake is not null => T("Score {score}", scoredSnake.Score),
            Status.Finished when Game.IsSolo && Best?.GameId == Table.Id => T(
                "Personal best: {score}",
                Arena.Snakes[0].Score
            ),
            Status.Finished when Game.IsSolo => T("Game over: {score}", Arena.Snakes[0].Score),
            _ => Table.Headline(Seat),
        };
    }

    internal Text Detail() =>
        Table.Status switch
        {
            _ when state.Pause == PauseReason.CannotSave => T(
                "The server cannot save just now. Play goes on when it can."
            ),
            _ when state.Pause == PauseReason.Restarted => T(
                "The server restarted. Play goes on when a player is back."
            ),
            Status.Finished => Ending(),
            Status.Playing when OwnSnake is { IsAlive: false } => CrashSentence(Seat!.Value),
            Status.Waiting when Game.IsSolo && Seat is not null => T("Steer, or press Start."),
            Status.Waiting when IsSeeker => T("It starts when someone else wants a round."),
            Status.Waiting when Missing.Count > 0 => T("Waiting for {names}.", ListOf(Missing)),
            Status.Waiting when WaitsForHostsWord && IsHost && Table.Taken < 2 => T(
                "Send the link. You start the round."
            ),
            Status.Waiting when WaitsForHostsWord && IsHost => T("Press Start when everyone is here."),
            Status.Waiting when WaitsForHostsWord => T("{host} starts the round.", HostName),
            Status.Waiting when Table.SeatedPeople.Count() >= 2 => T(
                "It starts when {host} is back on this page.",
                HostName
            ),
            Status.Waiting when IsHost && Table.Taken < 2 => T("It starts when a friend joins."),
            Status.Waiting when IsHost && Table.HasFreeSeat => T("Start now, or wait for a friend."),
            Status.Waiting when IsHost => T("Press Start when you are ready."),
            _ when Seat is { } seat && !Game.IsSolo => T("You are snake {number}, with the ring.", NumberOf(seat) + 1),
            _ => T(
                "This round: {setup}.",
                SnakeDescriptor.SetupInWords(Game.Setup.Grid.Word(), Game.Setup.Speed.Word())
            ),
        };

    /// <summary>What a dead snake hit, or null for one that is alive.</summary>
    internal Text? Crash(int seat) =>
        Arena.Snakes[seat].Death switch
        {
            null => null,
            { Cause: Cause.Left } => T("left the round"),
            { Cause: Cause.HeadOn, Other: { } other } => other == Seat
                ? T("hit you head-on")
                : T("hit {other} head-on", NameAt(other)),
            { Other: { } other } when other == seat => seat == Seat ? T("ran into yourself") : T("ran into themselves"),
            { Other: { } other } => other == Seat ? T("ran into you") : T("ran into {other}", NameAt(other)),
            _ => T("hit the wall"),
        };

    Text Ending()
    {
        if (Arena.IsFull)
        {
            return T("The board is full.");
        }
        if (Arena.Snakes.Count(snake => snake.IsAlive) > 1)
        {
            return WhyCutShort();
        }
        var lastToDie = Enumerable
            .Range(0, Arena.Snakes.Length)
            .Where(seat => Arena.Snakes[seat].Death?.Tick == Arena.Ticks);
        return Verbatim(string.Join(' ', lastToDie.Select(CrashSentence)));
    }

    Text WhyCutShort()
    {
        if (Arena.Ticks >= Game.Setup.MaxTicks)
        {
            return T("Time was up, so length decided.");
        }
        return HasPeopleAlive
            ? T("Nobody came back, so length decided.")
            : T("Only bots were left, so length decided.");
    }

    Text CrashSentence(int seat) => seat == Seat ? OwnCrash(seat) : CrashOf(seat, NameAt(seat));

    Text OwnCrash(int seat) =>
        Arena.Snakes[seat].Death switch
        {
            { Cause: Cause.Left } => T("You left."),
            { Cause: Cause.HeadOn, Other: { } other } => T("You hit {other} head-on.", NameAt(other)),
            { Other: { } other } => other == seat
                ? T("You ran into yourself.")
                : T("You ran into {other}.", NameAt(other)),
            _ => T("You hit the wall."),
        };

    Text CrashOf(int seat, Text name) =>
        Arena.Snakes[seat].Death switch
        {
            { Cause: Cause.Left } => T("{name} left.", name),
            { Cause: Cause.HeadOn, Other: { } other } => other == Seat
                ? T("{name} hit you head-on.", name)
                : T("{name} hit {other} head-on.", name, NameAt(other)),
            { Other: { } other } when other == seat => T("{name} ran into themselves.", name),
            { Other: { } other } => other == Seat
                ? T("{name} ran into you.", name)
                : T("{name} ran into {other}.", name, NameAt(other)),
            _ => T("{name} hit the wall.", name),
        };
}
