using Games.Features.Shared.Catalog;
using RazorSlices;

namespace Games.Features.Optional.Tournaments;

/// <summary>The games of the best players who are in one: two games of two, or one heat.</summary>
internal sealed class LeadingGamesBroadcast(
    Tournament tournament,
    bool hasHeats,
    IGamePicture picture,
    Database database
) : ComponentBroadcast<List<Func<RazorSlice>>>(Tournament.SubjectOf(tournament.Id))
{
    // A game stays until it ends, so that the room can follow it.
    List<string> shownIds = [];

    protected override async ValueTask<List<Func<RazorSlice>>> Read()
    {
        await ChooseGames(count: hasHeats ? 1 : 2);
        AlsoWatch(shownIds.SelectMany(picture.SubjectsOf));
        var figures = await Task.WhenAll(shownIds.Select(picture.Read));
        return [.. figures.OfType<Func<RazorSlice>>()];
    }

    protected override RazorSlice Render(List<Func<RazorSlice>> figures, int audience) => LeadingGames.Create(figures);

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
