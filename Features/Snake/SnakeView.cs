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
    List<string> Missing =>
        [
            .. Enumerable
                .Range(0, Table.Seats.Length)
                .Where(seat => Table.Seats[seat] is { Invited: true } && WhereIs(seat) != Whereabouts.Gone)
                .Select(Who),
        ];

    bool WaitsForHostsWord => Game.StartRule == StartRule.Host && Table.PreviousId is null;

    bool HasEnoughSnakes => Game.IsSolo || Table.Taken >= 2;
    bool IsShortCountdown => Countdown <= SnakeGame.ShortCountdown / 1000;
    bool HasPeopleAlive => Arena.Snakes.Where((snake, seat) => snake.IsAlive && !Table.IsBot(seat)).Any();
    SnakeState? OwnSnake => Seat is { } seat ? Arena.Snakes[seat] : null;

    // A solo game starts on its first turn.
    bool TakesTurns => Table.Status is Status.Countdown or Status.Playing || (Game.IsSolo && !Game.HasStarted);

    internal string Headline()
    {
        if (state.Pause != PauseReason.None)
        {
            return "Paused";
        }

        if (Countdown is not null)
        {
            return "Get ready";
        }

        var isFull = Table.Taken == Table.Seats.Length;
        var scoredSnake = Game.IsSolo ? Arena.Snakes[0] : OwnSnake;
        return Table.Status switch
        {
            Status.Waiting when Game.IsSolo || (isFull && IsHost) => "Ready when you are",
            Status.Playing when OwnSnake is { IsAlive: false } => "You are out",
            Status.Playing when scoredSnake is not null => $"Score {scoredSnake.Score}",
            Status.Finished when Game.IsSolo && Best?.GameId == Table.Id => $"Personal best: {Arena.Snakes[0].Score}",
            Status.Finished when Game.IsSolo => $"Game over: {Arena.Snakes[0].Score}",
            _ => Table.Headline(Seat),
        };
    }

    internal string Detail() =>
        Table.Status switch
        {
            _ when state.Pause == PauseReason.CannotSave =>
                "The server cannot save just now. Play goes on when it can.",
            _ when state.Pause == PauseReason.Restarted => "The server restarted. Play goes on when a player is back.",
            Status.Finished => Ending(),
            Status.Playing when OwnSnake is { IsAlive: false } => CrashSentence(Seat!.Value),
            Status.Waiting when Game.IsSolo && Seat is not null => "Steer, or press Start.",
            Status.Waiting when IsSeeker => "It starts when someone else wants a round.",
            Status.Waiting when Missing.Count > 0 => $"Waiting for {string.Join(", ", Missing)}.",
            Status.Waiting when WaitsForHostsWord && IsHost && Table.Taken < 2 => "Send the link. You start the round.",
            Status.Waiting when WaitsForHostsWord && IsHost => "Press Start when everyone is here.",
            Status.Waiting when WaitsForHostsWord => $"{HostName} starts the round.",
            Status.Waiting when Table.SeatedPeople.Count() >= 2 => $"It starts when {HostName} is back on this page.",
            Status.Waiting when IsHost && Table.Taken < 2 => "It starts when a friend joins.",
            Status.Waiting when IsHost && Table.HasFreeSeat => "Start now, or wait for a friend.",
            Status.Waiting when IsHost => "Press Start when you are ready.",
            _ when Seat is { } seat && !Game.IsSolo => $"You are snake {NumberOf(seat) + 1}, with the ring.",
            _ => $"{Game.Setup.Grid} grid, {Game.Setup.Speed.Word()} speed.",
        };

    /// <summary>What a dead snake hit, or null for one that is alive.</summary>
    internal string? Crash(int seat) =>
        Arena.Snakes[seat].Death switch
        {
            null => null,
            { Cause: Cause.Left } => "left",
            { Cause: Cause.HeadOn, Other: { } other } => $"hit {Whom(other)} head-on",
            { Other: { } other } when other != seat => $"ran into {Whom(other)}",
            { Other: not null } => seat == Seat ? "ran into yourself" : "ran into themselves",
            _ => "hit the wall",
        };

    string Ending()
    {
        if (Arena.IsFull)
        {
            return "The board is full.";
        }

        if (Arena.Snakes.Count(snake => snake.IsAlive) > 1)
        {
            return $"{WhyCutShort()}, so length decided.";
        }

        var lastToDie = Enumerable
            .Range(0, Arena.Snakes.Length)
            .Where(seat => Arena.Snakes[seat].Death?.Tick == Arena.Ticks);
        return string.Join(' ', lastToDie.Select(CrashSentence));
    }

    string WhyCutShort()
    {
        if (Arena.Ticks >= Game.Setup.MaxTicks)
        {
            return "Time was up";
        }

        return HasPeopleAlive ? "Nobody came back" : "Only bots were left";
    }

    string CrashSentence(int seat) => $"{Who(seat)} {Crash(seat)}.";

    string Whom(int seat) => seat == Seat ? "you" : Table.NameAt(seat);
}
