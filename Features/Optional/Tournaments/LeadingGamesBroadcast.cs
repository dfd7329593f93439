using Games.Connect4;
using Games.Features.Snake;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

/// <summary>The games of the best players who are in one: two of Connect 4, or one heat of Snake.</summary>
public sealed class LeadingGamesView
{
    internal List<Game> Games { get; init; } = [];
    internal SnakeGame? Heat { get; init; }
    internal Arena? Board { get; init; }
}

internal sealed class LeadingGamesBroadcast(
    Tournament tournament,
    Database database,
    Store<Game> connect4Games,
    Store<SnakeGame> snakeGames,
    SnakePageReader snakePages
) : ComponentBroadcast<LeadingGamesView>(Tournament.SubjectOf(tournament.Id))
{
    // A game stays until it ends, so that the room can follow it.
    List<string> shownIds = [];

    protected override async ValueTask<LeadingGamesView> Read()
    {
        await ChooseGames(count: tournament.IsSnake ? 1 : 2);
        AlsoWatch(shownIds.Select(Subjects.Game).Concat(shownIds.Select(SnakeSubjects.Arena)));
        if (tournament.IsSnake && shownIds is [var id])
        {
            return new LeadingGamesView
            {
                Heat = await snakeGames.FindIfSound(id),
                Board = await snakePages.ReadBoard(id),
            };
        }

        var games = await Task.WhenAll(shownIds.Select(gameId => connect4Games.FindIfSound(gameId).AsTask()));
        return new LeadingGamesView { Games = [.. games.OfType<Game>()] };
    }

    protected override RazorSlice Render(LeadingGamesView view, int audience) => LeadingGames.Create(view);

    async Task ChooseGames(int count)
    {
        var (stillRunning, leaders) = await database.Read(db =>
        {
            var running = shownIds.FindAll(id => db.FindGame(id)?.EndedAt is null);
            return (running, running.Count == count ? [] : db.PlayingEntrants(tournament.Id, count: 4));
        });
        shownIds = [.. stillRunning.Union(leaders.Select(leader => leader.GameId!)).Take(count)];
    }
}
