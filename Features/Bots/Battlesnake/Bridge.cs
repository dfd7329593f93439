using System.Diagnostics;
using System.Threading.Channels;
using Games.Db;
using Games.Features.Snake;
using Games.Infrastructure.Hosting;
using Games.Snake;

namespace Games.Features.Bots.Battlesnake;

/// <summary>
/// Plays one round: each board goes to the Battlesnake server, and its answer back as the next tick's turn.
/// </summary>
internal sealed class Bridge(GameClient game, BattlesnakeClient bot)
{
    static readonly TimeSpan StartLimit = TimeSpan.FromMilliseconds(500);
    static readonly TimeSpan EndLimit = TimeSpan.FromSeconds(2);

    readonly TickBudget budget = new(game);

    // Our snake as it last lived.
    ExportedSnake? own;
    int? askedTick;
    bool botKnowsGame;
    bool hasSaidWaiting;

    public async Task Play()
    {
        await budget.MeasureFirst();
        using var playing = new CancellationTokenSource();
        _ = budget.KeepMeasuring(playing.Token);

        // Only the newest board is worth an answer.
        var boards = Channel.CreateBounded<SeenRound>(
            new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }
        );
        var following = FollowUntilOver(boards.Writer);
        await foreach (var seen in boards.Reader.ReadAllAsync())
        {
            await Handle(seen);
        }

        await playing.CancelAsync();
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

    async Task FollowUntilOver(ChannelWriter<SeenRound> boards)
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

    async Task Handle(SeenRound seen)
    {
        var round = seen.Round;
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
            await SayWaiting(round, snake);
        }
        else if (round.Countdown > 1)
        {
            // Others may still join. And after a restart, the same tick must be answered again.
            askedTick = null;
        }
        else if (snake.Alive && round.Tick != askedTick)
        {
            askedTick = round.Tick;
            await Move(seen, snake);
        }
    }

    async Task SayWaiting(ExportedRound round, ExportedSnake snake)
    {
        if (hasSaidWaiting)
        {
            return;
        }

        hasSaidWaiting = true;
        Console.WriteLine($"Joined. Waiting for the round to start, with {budget.For(round.TickMs)} ms for each move.");

        // A solo game starts with its first turn, and any other refuses this one.
        await game.Turn(snake.Heading, tick: 0);
    }

    async Task Move(SeenRound seen, ExportedSnake snake)
    {
        var round = seen.Round;
        var budgetMs = budget.For(round.TickMs);
        if (!botKnowsGame)
        {
            var started = await bot.Post("start", BattlesnakeState.Of(round, snake, budgetMs), StartLimit);
            botKnowsGame = !started.IsDown;
        }

        // During a countdown no tick is running out.
        var usedMs = round.Countdown is null ? (int)Stopwatch.GetElapsedTime(seen.SeenAt).TotalMilliseconds : 0;
        var timeoutMs = budgetMs - usedMs;
        if (timeoutMs <= 0)
        {
            Console.WriteLine($"Turn {round.Tick}: no time was left to ask the bot, so the snake goes straight on.");
            return;
        }

        var answer = await bot.Post(
            "move",
            BattlesnakeState.Of(round, snake, timeoutMs),
            TimeSpan.FromMilliseconds(timeoutMs)
        );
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
            await bot.Post("end", BattlesnakeState.Of(round, own, budget.For(round.TickMs)), EndLimit);
        }
        Console.WriteLine($"{ResultOf(round)} It lasted {round.Tick} turns.");
    }
}
