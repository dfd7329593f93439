using System.Data;
using Microsoft.Extensions.DependencyInjection;

namespace Games.Tests.Infrastructure;

public class AtRestTests
{
    [Fact]
    public async Task A_server_that_everyone_has_left_asks_no_queries()
    {
        await using var site = await Site.StartWith(services =>
        {
            var open = services.Single(service => service.ServiceType == typeof(Database)).ImplementationFactory!;
            services.AddSingleton<Database>(provider => new CountingDatabase((Database)open(provider)));
        });
        var database = (CountingDatabase)site.Get<Database>();
        using var earlier = await Duel.Start(site, Duel.RedWins, "/games?clock=1+0");

        var lastCount = 0;
        var quietSeconds = 0;
        await Wait.Until(() =>
        {
            site.Advance(TimeSpan.FromSeconds(1));
            quietSeconds = database.Count == lastCount ? quietSeconds + 1 : 0;
            lastCount = database.Count;
            return quietSeconds == 120;
        });
    }

    [Fact]
    public async Task A_ban_reaches_a_cached_game_that_nobody_watches()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        site.Advance(TimeSpan.FromMinutes(2));

        await site.Execute("update players set banned = true where name = 'yellow'");

        await site.RunUntil(async () => (await match.Export()).Players[1].Name == Player.BannedName);
    }

    [Fact]
    public async Task A_long_rest_is_no_outage_for_the_game_that_ends_it()
    {
        await using var site = await Site.Start();
        site.Advance(TimeSpan.FromMinutes(30));

        using var later = await Duel.Start(site, "44", "/games?clock=1+0");
        await site.Pass(63);
        await site.RunUntilStatus(later.Path, "finished");
        Assert.Equal(0, await site.Count("outages"));
    }

    sealed class CountingDatabase(Database real) : Database
    {
        int count;

        public int Count => count;

        public override string Name => real.Name;

        public override Task<T> Read<T>(Func<IDbConnection, T> query)
        {
            Interlocked.Increment(ref count);
            return real.Read(query);
        }

        public override Task<T> ReadOneStatement<T>(Func<IDbConnection, T> query) => Read(query);

        protected override void Close() => real.Dispose();

        protected override Task<T> Commit<T>(Func<IDbConnection, T> change)
        {
            Interlocked.Increment(ref count);
            return real.Write(change);
        }
    }
}
