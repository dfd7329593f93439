using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Optional.SlowGames;

/// <summary>Once a player has moved in a slow game, leads them to the next game in which it is their move.</summary>
internal sealed class NextGameSection(TableLookup tables, Database database, Urls urls) : IGamePageSection
{
    public Task<Broadcast?> For(Table table) =>
        Task.FromResult<Broadcast?>(table.Terms.IsSlow ? new NextGames(table.Id, tables, database, urls) : null);

    /// <summary>Its state is the next game of each player at the table, where they have one.</summary>
    sealed class NextGames(string gameId, TableLookup tables, Database database, Urls urls)
        : ComponentBroadcast<List<NextGameView>>(Subjects.Game(gameId))
    {
        protected override async ValueTask<List<NextGameView>> Read()
        {
            var found = await tables.WithLatest(gameId);
            if (found?.Table is not { IsGathering: false } table)
            {
                return [];
            }
            AlsoWatch(table.SeatedPeople.Select(person => Subjects.Player(person.Id)));

            List<NextGameView> nextGames = [];
            foreach (var person in table.SeatedPeople.Where(person => !table.IsTurnOf(table.SeatOf(person.Id))))
            {
                var next = await NextOf(person.Id);
                nextGames.Add(next);
            }
            return nextGames;
        }

        protected override int AudienceOf(List<NextGameView> nextGames, string playerId) =>
            nextGames.FindIndex(next => next.PlayerId == playerId);

        protected override RazorSlice Render(List<NextGameView> nextGames, int audience) =>
            NextGame.Create(audience < 0 ? new NextGameView("", Url: null, Waiting: 0) : nextGames[audience]);

        // The game with the least time left comes first.
        async Task<NextGameView> NextOf(string playerId)
        {
            var unfinished = await tables.UnfinishedOf(playerId);
            var deadlines = await database.Read(db => db.SlowDeadlinesOf(playerId));
            var waiting = unfinished.FindAll(table => table.IsTurnOf(table.SeatOf(playerId)));
            var next = waiting
                .OrderByDescending(table => table.Terms.HasLiveClock)
                .ThenBy(table => deadlines.GetValueOrDefault(table.Id, long.MaxValue))
                .FirstOrDefault();
            return new NextGameView(playerId, next is null ? null : urls.Game(next), waiting.Count);
        }
    }
}

/// <param name="Waiting">How many games wait for this player's move.</param>
public sealed record NextGameView(string PlayerId, string? Url, int Waiting);
