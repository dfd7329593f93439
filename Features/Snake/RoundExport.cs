using System.Text;
using Games.Features.Shared.GamePages;
using Games.Snake;
using Games.Snake.Live;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Games.Features.Snake;

/// <summary>
/// Any tick of a round, as JSON for scripts and as boards for the replay. Both are worked out from the seed and the
/// turns.
/// </summary>
internal static class RoundExport
{
    public const int BoardsPerChunk = 100;

    public static async Task<Results<Ok<ExportedRound>, Problem>> Show(
        string id,
        string? tick,
        Visitor visitor,
        Store<SnakeGame> store,
        LiveRounds rounds,
        SteadyClock clock
    )
    {
        // The running round is asked first: once it is gone, its result is stored.
        var reply = await rounds.Send(id, new RoundMessage(RoundMessageKind.Report));
        var game = await store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        var live = game.Table.Status is Status.Countdown or Status.Playing ? reply?.Snapshot : null;
        if (live?.Turns is { } turns)
        {
            game = game with { Turns = turns, Played = live.Board };
        }

        if (ParseTick(tick, game) is not { } wanted)
        {
            return Problem.BadNumber("tick", 0, game.Arena.Ticks);
        }

        var arena = wanted == game.Arena.Ticks ? game.Arena : game.Replay(wanted).First();
        var state = new RoundView(game, arena, live?.Countdown ?? game.SecondsToStart(clock.Now()));
        return TypedResults.Ok(ExportedRound.Of(state, game.Table.SeatOf(visitor.Id)));
    }

    /// <summary>The boards of a finished round from one tick on, drawn by the same template as the live one.</summary>
    public static async Task<Results<Ok<List<string>>, Problem>> ShowBoards(
        string id,
        string? tick,
        Store<SnakeGame> store,
        Templates templates
    )
    {
        var game = await store.Find(id);
        if (game is null)
        {
            return TableRefusals.UnknownGame.ToProblem();
        }

        if (game.Table.Status != Status.Finished)
        {
            return TableRefusals.StillRunning.ToProblem();
        }

        if (ParseTick(tick, game) is not { } first)
        {
            return Problem.BadNumber("tick", 0, game.Arena.Ticks);
        }

        List<string> boards = [];
        foreach (var arena in game.Replay(first).Take(BoardsPerChunk))
        {
            var board = SnakeBoard.Create(new ArenaView(arena) { WithScores = true });
            boards.Add(Encoding.UTF8.GetString(templates.Render(board)));
        }
        return TypedResults.Ok(boards);
    }

    /// <summary>Without a tick, the newest is meant. Null if the round has no such tick.</summary>
    static int? ParseTick(string? tick, SnakeGame game) =>
        tick is null ? game.Arena.Ticks : (int?)WholeNumber.Parse(tick, 0, game.Arena.Ticks);
}

/// <summary>The export again after each tick or other change.</summary>
internal sealed class RoundJson(string id, Store<SnakeGame> store, LiveRounds rounds, SteadyClock clock)
    : JsonBroadcast<RoundView?>(SnakeSubjects.Arena(id), Subjects.Game(id))
{
    protected override async ValueTask<RoundView?> Read()
    {
        // The running round is read first: once it is gone, its result is stored.
        var live = await rounds.SnapshotOf(id);
        var game = await store.Find(id);
        if (game is null)
        {
            return null;
        }

        return game.Table.Status switch
        {
            Status.Countdown => new RoundView(game, game.Arena, live?.Countdown ?? game.SecondsToStart(clock.Now())),
            Status.Playing => new RoundView(game, live?.Board ?? game.Arena, live?.Countdown),
            _ => new RoundView(game, game.Arena, Countdown: null),
        };
    }

    protected override int AudienceOf(RoundView? round, string playerId) =>
        round is null ? 0 : Audience.Of(round.Game.Table, playerId).Number;

    protected override object Describe(RoundView? round, int audience) =>
        round is null ? DeletedGame.Json(id) : ExportedRound.Of(round, new Audience(audience).Seat);
}
