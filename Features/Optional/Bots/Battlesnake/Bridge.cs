using System.Diagnostics;
using System.Threading.Channels;
using Games.Features.Snake;
using Games.Snake;

namespace Games.Features.Optional.Bots.Battlesnake;

/// <summary>
/// Plays one round: each board goes to the Battlesnake server, and its answer back as the next tick's turn.
/// </summary>
internal sealed class Bridge(GameClient game, BattlesnakeClient bot, int timeoutMs)
{
    static readonly TimeSpan StartLimit = TimeSpan.FromMilliseconds(500);
    static readonly TimeSpan EndLimit = TimeSpan.FromSeconds(2);

    // Our snake as it last lived.
    ExportedSnake? own;
    int? askedTick;
    int latencyMs;
    bool botKnowsGame;
    bool hasSaidWaiting;

    public async Task Play()
    {
        // Only the newest board is worth an answer.
        var boards = Channel.CreateBounded<ExportedRound>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }
        );
        var following = FollowUntilOver(boards.Writer);
        await foreach (var round in boards.Reader.ReadAllAsync())
        {
            await Handle(round);
        }

        await following;
    }

    static string ResultOf(ExportedRound round)
    {
        if (round.Winner is not { } winner)
        {
            return "The round is over, with no winner.";
        }
        return winner == round.You ? "Your snake won." : $"{round.Snakes[winner].Name} won.";
    }

    static string? FaultIn(BotAnswer answer, Direction? move, ExportedSnake snake)
    {
        if (answer.Fault is not null)
        {
            return answer.Fault;
        }

        if (move is null)
        {
            return "gave no \"move\" of up, down, left or right";
        }
        return move.Value.Opposite().Word() == snake.Heading ? "turned back into its own neck" : null;
    }

    async Task FollowUntilOver(ChannelWriter<ExportedRound> boards)
    {
        try
        {
            await game.Follow(boards);
        }
        finally
        {
            boards.Complete();
        }
    }

    async Task Handle(ExportedRound round)
    {
        if (round.Status == "deleted")
        {
            throw new StartupException("The game was deleted before it began.");
        }

        if (round.You is not { } seat)
        {
            throw new StartupException("You no longer have a seat in this game.");
        }

        var snake = round.Snakes[seat];
        own = snake.Alive ? snake : own;
        if (round.Status == "finished")
        {
            await End(round);
        }
        else if (round.Status == "waiting")
        {
            await SayWaiting(snake);
        }
        else if (round.Countdown > 1)
        {
            // Others may still join. And after a restart, the same tick must be answered again.
            askedTick = null;
        }
        else if (snake.Alive && round.Tick != askedTick)
        {
            askedTick = round.Tick;
            await Move(round, snake);
        }
    }

    async Task SayWaiting(ExportedSnake snake)
    {
        if (hasSaidWaiting)
        {
            return;
        }

        hasSaidWaiting = true;
        Console.WriteLine($"Joined. Waiting for the round to start, with {timeoutMs} ms for each move.");

        // A solo game starts with its first turn, and any other refuses this one.
        await game.Turn(snake.Heading, tick: 1);
    }

    async Task Move(ExportedRound round, ExportedSnake snake)
    {
        if (!botKnowsGame)
        {
            var started = await bot.Post("start", StateOf(round, snake), StartLimit);
            botKnowsGame = !started.IsDown;
            if (started.IsDown)
            {
                // A server that came up just now must not be asked for a move in a game that it has not heard of.
                Console.WriteLine($"Turn {round.Tick}: the bot {started.Fault}, so the snake goes straight on.");
                return;
            }
        }

        var askedAt = Stopwatch.GetTimestamp();
        var answer = await bot.Post("move", StateOf(round, snake), TimeSpan.FromMilliseconds(timeoutMs));
        latencyMs = Math.Min(timeoutMs, (int)Math.Ceiling(Stopwatch.GetElapsedTime(askedAt).TotalMilliseconds));
        botKnowsGame &= !answer.IsDown;
        var move = Values.FromWord<Direction>(answer.Field("move"));
        if (FaultIn(answer, move, snake) is { } fault)
        {
            Console.WriteLine($"Turn {round.Tick}: the bot {fault}, so the snake goes straight on.");
        }
        else if (move!.Value.Word() != snake.Heading)
        {
            // The next board may come before the server's answer does.
            _ = SendTurn(move.Value, round.Tick);
        }
    }

    async Task SendTurn(Direction move, int seenTick)
    {
        var refusal = await game.Turn(move.Word(), seenTick + 1);
        if (refusal is not null)
        {
            Console.WriteLine($"Turn {seenTick}: the move was not taken. {refusal}");
        }
    }

    async Task End(ExportedRound round)
    {
        if (own is not null)
        {
            await bot.Post("end", StateOf(round, own), EndLimit);
        }
        Console.WriteLine($"{ResultOf(round)} It lasted {round.Tick} turns.");
    }

    object StateOf(ExportedRound round, ExportedSnake snake) => BattlesnakeState.Of(round, snake, timeoutMs, latencyMs);
}
