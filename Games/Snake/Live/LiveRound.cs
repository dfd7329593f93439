using System.Text;

namespace Games.Snake.Live;

/// <summary>
/// A round between saves: the newest board, and the turns that wait for the next tick. Its <see cref="RoundRunner"/>
/// decides when it ticks and saves; players' requests steer it from other threads.
/// </summary>
internal sealed class LiveRound(SnakeGame game)
{
    readonly Lock gate = new();
    readonly Dictionary<string, TurnQueue> queues = [];
    readonly HashSet<int> leaving = [];
    readonly StringBuilder turns = new(game.Turns);

    /// <summary>The game as it was last stored.</summary>
    public SnakeGame Game { get; private set; } = game;

    /// <summary>
    /// The newest board that may be shown, which is never the final one: a result is committed first.
    /// </summary>
    public Arena Shown { get; private set; } = game.Arena;

    /// <summary>The final board, once there is one.</summary>
    public Arena? Final { get; private set; }

    /// <summary>Only bots are left, and a player has asked for the end.</summary>
    public bool IsGivenUp { get; private set; }

    public bool HasPeopleAlive => Shown.Snakes.Where((snake, seat) => snake.IsAlive && !Game.Table.IsBot(seat)).Any();

    /// <summary>Takes in a newer stored game: someone joined or left, or it began.</summary>
    public void Follow(SnakeGame stored)
    {
        lock (gate)
        {
            if (stored.Table.Revision < Game.Table.Revision)
            {
                return;
            }

            if (!Game.HasStarted)
            {
                Shown = stored.Arena;
            }

            Game = stored;
        }
    }

    public Refusal? Steer(string playerId, Turn turn, long now, bool isCountdown)
    {
        lock (gate)
        {
            if (Game.Table.SeatOf(playerId) is not { } seat)
            {
                return TableRefusals.NotSeated;
            }

            if (!Shown.Snakes[seat].IsAlive)
            {
                return SnakeRefusals.SnakeIsOut;
            }

            if (Game.Setup.CheckHeldTurn(turn.Tick, Shown.Ticks) is { } tooFarAhead)
            {
                return tooFarAhead;
            }

            if (turn.IsExact && turn.Tick <= Shown.Ticks)
            {
                return SnakeRefusals.TickHasPassed;
            }

            queues.TryAdd(playerId, new());
            if (isCountdown)
            {
                queues[playerId].Reconsider(now);
            }

            queues[playerId].Add(turn, Shown.Snakes[seat].Heading, now);
            return null;
        }
    }

    /// <summary>
    /// Takes a snake out. From a player who is out already, with only bots left, it asks for the end.
    /// </summary>
    public void Quit(string playerId)
    {
        lock (gate)
        {
            // In any other countdown, leaving has freed the seat.
            var keepsSeat = Game.HasStarted || Game.Table.Options.HasFixedSeats;
            if (!keepsSeat || Game.Table.SeatOf(playerId) is not { } seat)
            {
                return;
            }

            leaving.Add(seat);
            IsGivenUp |= !HasPeopleAlive;
        }
    }

    /// <summary>Gives whether a score changed or a snake died.</summary>
    public bool Tick(long now)
    {
        lock (gate)
        {
            var before = Shown;
            Span<char> letters = stackalloc char[before.Snakes.Length];
            for (var seat = 0; seat < letters.Length; seat++)
            {
                letters[seat] = TurnOf(seat, now);
            }

            turns.Append(letters);

            var after = before.Tick(letters);
            if (Game.IsOver(after))
            {
                Final = after;
            }
            else
            {
                Shown = after;
            }

            return HasAnyLengthChanged(before, Shown);
        }
    }

    static bool HasAnyLengthChanged(Arena before, Arena after)
    {
        for (var seat = 0; seat < before.Snakes.Length; seat++)
        {
            if (before.Snakes[seat].Body.Length != after.Snakes[seat].Body.Length)
            {
                return true;
            }
        }
        return false;
    }

    public void EndAsItStands() => Final = Shown;

    /// <summary>The turns so far and the board that they lead to, with the final tick or without.</summary>
    public (string Turns, Arena Arena) Progress(bool withFinal)
    {
        lock (gate)
        {
            var arena = withFinal && Final is not null ? Final : Shown;
            return (turns.ToString(0, arena.Ticks * arena.Snakes.Length), arena);
        }
    }

    char TurnOf(int seat, long now)
    {
        var snake = Shown.Snakes[seat];
        var player = Game.Table.Seats[seat]!.Player;
        if (!snake.IsAlive)
        {
            return Arena.Straight;
        }

        if (leaving.Contains(seat))
        {
            return Arena.Leaves;
        }

        var turn =
            player.Kind == PlayerKind.Bot
                ? Bot.Choose(Shown, seat)
                : queues.GetValueOrDefault(player.Id)?.Take(Shown.Ticks + 1, snake.Heading, now);
        return turn is { } direction && direction != snake.Heading ? Arena.TurnLetters[(int)direction] : Arena.Straight;
    }
}
