using Games.Db;
using Games.Features.Chat;
using Games.Features.Common;
using Games.Snake;

namespace Games.Features.Snake;

public sealed record SnakePageView(SnakeView Game, ScoresView? Scores, ChatView Chat);

/// <summary>Everything around the board as one audience sees it, and the words for it.</summary>
public sealed class SnakeView : TableView
{
    readonly SnakePageState state;

    internal SnakeView(GamePageState<SnakeGame> state, Audience audience) : base(state, audience) => this.state = (SnakePageState)state;

    internal SnakeGame Game => state.Game;
    internal Arena Arena => state.Arena;
    internal int? Countdown => state.Countdown;
    internal BestRow? Best => state.Best;
    internal bool CanStart => IsHost && !Game.HasStarted && (Game.IsSolo || Table.Taken >= 2) && Countdown is null or > SnakeGame.ShortCountdown / 1000;
    internal bool AreOnlyBotsLeft => Table.Status == Status.Playing && !HasPeopleAlive;
    internal bool IsSteering => Own is { IsAlive: true } && (Table.Status is Status.Countdown or Status.Playing || (Game.IsSolo && !Game.HasStarted));

    bool HasPeopleAlive => Arena.Snakes.Where((snake, seat) => snake.IsAlive && !Table.IsBot(seat)).Any();
    SnakeState? Own => Seat is { } seat ? Arena.Snakes[seat] : null;

    internal string Headline => (Table.Status, state.Hold) switch
    {
        (_, not Hold.None) => "Paused",
        _ when Countdown is not null => "Get ready",
        (Status.Waiting, _) when Game.IsSolo || (Table.Taken == Table.Seats.Length && IsHost) => "Ready when you are",
        (Status.Playing, _) when Own is { IsAlive: false } => "You are out",
        (Status.Playing, _) when (Game.IsSolo ? Arena.Snakes[0] : Own) is { } snake => $"Score {snake.Score}",
        (Status.Finished, _) when Game.IsSolo => $"{(Best?.GameId == Table.Id ? "Personal best" : "Game over")}: {Arena.Snakes[0].Score}",
        _ => Table.Headline(Seat),
    };

    internal string Detail => (Table.Status, state.Hold) switch
    {
        (_, Hold.CannotSave) => "The server cannot save just now. Play goes on when it can.",
        (_, Hold.Restarted) => "The server restarted. Play goes on when a player is back.",
        (Status.Finished, _) => Ending,
        (Status.Playing, _) when Own is { IsAlive: false } => Fate(Seat ?? 0),
        (Status.Waiting, _) when Game.IsSolo && Seat is not null => "Steer, or press Start.",
        (Status.Waiting, _) when Table.SeatedPeople.Skip(1).Any() => $"It starts when {HostName} is back.",
        (Status.Waiting, _) when IsHost => Table.Taken < 2 ? "It starts when a friend joins." : Table.HasFreeSeat ? "Start now, or wait for a friend." : "Press Start when you are ready.",
        _ when Seat is { } seat && !Game.IsSolo => $"You are snake {seat + 1}, with the ring.",
        _ => $"{Game.Setup.Grid} grid, {Game.Setup.Speed.Word()} speed.",
    };

    string Ending => Arena.IsFull ? "The board is full."
        : Arena.Snakes.Count(snake => snake.IsAlive) > 1 ? $"{(Arena.Ticks >= Game.Setup.MaxTicks ? "Time was up" : HasPeopleAlive ? "Nobody came back" : "Only bots were left")}, so length decided."
        : string.Join(' ', Enumerable.Range(0, Arena.Snakes.Length).Where(seat => Arena.Snakes[seat].Death?.Tick == Arena.Ticks).Select(Fate));

    /// <summary>What a dead snake hit.</summary>
    internal string? Crash(int seat) => Arena.Snakes[seat].Death switch
    {
        null => null,
        { Cause: Cause.Left } => "left",
        { Cause: Cause.HeadOn, Other: { } other } => $"hit {Whom(other)} head-on",
        { Other: { } other } => other != seat ? $"ran into {Whom(other)}" : seat == Seat ? "ran into yourself" : "ran into themselves",
        _ => "hit the wall",
    };

    string Fate(int seat) => $"{Who(seat)} {Crash(seat)}.";

    string Whom(int seat) => seat == Seat ? "you" : Table.NameAt(seat);
}
