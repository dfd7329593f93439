using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

/// <summary>The board alone, which changes on every tick and is the same for everyone.</summary>
internal sealed class BoardBroadcast(string id, SnakePageReader pages)
    : ComponentBroadcast<Arena?>(SnakeSubjects.Arena(id), Subjects.Game(id))
{
    Arena? latest;

    protected override async ValueTask<Arena?> Read()
    {
        var mayHaveNewSeats = latest is null or { Ticks: 0 };
        if (mayHaveNewSeats)
        {
            var page = await pages.Read(id);
            ServeFirst(page?.Table.Players.Select(player => player.Id) ?? []);
        }

        // A deleted game keeps its last board until its viewers have left.
        var board = await pages.ReadBoard(id);
        if (board is not null)
        {
            latest = board;
        }

        return latest;
    }

    protected override RazorSlice Render(Arena? arena, int audience) => SnakeBoard.Create(new ArenaView(arena));
}
