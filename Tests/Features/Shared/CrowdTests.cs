using Dapper;
using Games.Chat;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Snake;
using Games.Turns;
using Microsoft.Extensions.DependencyInjection;

namespace Games.Tests.Features;

/// <summary>What one request costs must not grow with everything else that there is.</summary>
[Trait("Category", "Storage")]
public partial class CrowdTests
{
    [Fact]
    public async Task Someones_leaving_wakes_only_their_own_games()
    {
        await using var site = await Site.StartWith(services =>
            services.AddSingleton<GamePageReader<TurnGame>, CountingReader>()
        );
        var reader = (CountingReader)site.Get<GamePageReader<TurnGame>>();
        using var own = await Duel.Start(site);
        using var other = await Duel.Start(site);
        using var ownPage = await own.Red.Watch(own.Path);
        using var otherPage = await other.Red.Watch(other.Path);
        using var leaving = await own.Yellow.Watch(own.Path);
        await site.Pass(120);
        await site.RunUntil(otherPage.Shows("#seat-1", "gone"));
        reader.Reads.Clear();

        leaving.Dispose();
        await site.RunUntil(ownPage.Shows("#seat-1", "gone"));

        Assert.Contains(own.Id, reader.Reads);
        Assert.DoesNotContain(other.Id, reader.Reads);
    }

    [Fact]
    public async Task A_page_that_has_missed_very_many_messages_starts_again_from_the_newest()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await AddMessages(site, match, "red", from: 1, count: 1000);

        using var stream = await EventStream.Open(
            match.Red.Http,
            $"{match.Path}/events",
            header: ("Chat-Players", "1")
        );

        await stream.Shows("#players-before-951");
        await stream.Shows("chat-message", "m1000");
        Assert.Equal(50, stream.Messages.Length);
    }

    [Fact]
    public async Task A_banned_flood_leaves_the_messages_before_it_on_the_page()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await AddMessages(site, match, "red", from: 1, count: 2);
        await AddMessages(site, match, "yellow", from: 3, count: 200);

        await site.Execute("update players set banned = true where name = 'yellow'");

        Assert.Equal(["m1", "m2"], await match.Red.Reads(match.Path));
    }

    [Fact]
    public void A_replay_starts_from_a_checkpoint_and_shows_the_same()
    {
        var table = Seating
            .Of(new Player("green", "green", PlayerKind.Guest), capacity: 1)
            .ToTable("id", SnakeGame.Kind);
        var circling = string.Concat(Enumerable.Repeat("d...l...u...r...", 40));
        var stored = new SnakeGame(table, new Setup(Grid.Large, Speed.Fast), Seed: 1) { Turns = $"....{circling}" };
        var expected = stored.Replay().ElementAt(555).Snakes[0].Body;

        // With the early turns wiped, only a checkpoint can lead there.
        var loaded = stored.PlayedThrough() with { Turns = new string('.', 500) + stored.Turns[500..] };

        Assert.NotEmpty(expected);
        Assert.Equal(expected.ToArray(), loaded.Replay(555).First().Snakes[0].Body.ToArray());
    }

    static Task AddMessages(Site site, Duel match, string name, int from, int count) =>
        site.Get<Database>()
            .Write(db =>
            {
                var authorId = db.QuerySingle<string>("select id from players where name = @name", new { name });
                foreach (var number in Enumerable.Range(from, count))
                {
                    db.AddMessage(
                        $"players.{match.Id}",
                        new MessageRow(0, authorId, $"m{number}", SentAt: 1),
                        chatId: null
                    );
                }
            });

    sealed class CountingReader(Store<TurnGame> store, Presence presence, GameCatalog catalog, TableLookup tables)
        : GamePageReader<TurnGame>(store, presence, catalog, tables)
    {
        public System.Collections.Concurrent.ConcurrentQueue<string> Reads { get; } = [];

        public override ValueTask<GamePageState<TurnGame>?> Read(string id)
        {
            Reads.Enqueue(id);
            return base.Read(id);
        }
    }
}
