using Dapper;

namespace Games.Tests.Db;

/// <summary>
/// <c>Saved/release-23bdb9e.*</c> are a data folder and a dump of PostgreSQL, which that release wrote while it was played
/// through HTTP. Never change them, or what is expected of them here: every later version must open them whole.
/// </summary>
public class ReleasedClubTests
{
    // The site's clock is set to this, so that nothing in them is old enough to sweep.
    static readonly DateTimeOffset SavedAt = DateTimeOffset.FromUnixTimeMilliseconds(1798700520954);

    [Fact]
    public async Task Its_data_folder_is_whole()
    {
        await using var site = await OpenFolder();

        await CheckAll(site, "/tournaments/pfizsgy5wv6h", "games_kv4z82d3vvw25ettziu3t9xk3uacqhk7w6fbdg7i");
    }

    [Fact]
    [Trait("Category", "Storage")]
    public async Task Its_PostgreSQL_database_is_whole()
    {
        Assert.SkipWhen(SharedPostgres.Server is null, "This needs PostgreSQL. Run ./task test:cluster.");
        var connection = SharedPostgres.Server.NewDatabase();
        using (var db = Postgres.Connect(connection))
        {
            db.Execute(File.ReadAllText(SavedDatabaseTests.Saved("release-23bdb9e.postgres.sql")));
        }

        await using var site = await Site.StartFrom(_ => { }, SavedAt, "--Database:Postgres", connection);

        await CheckAll(site, "/tournaments/g3i9ab372dzs", "games_kbptjag2jtsnekwr93cs34j346xzuvdw4twfhfg5");
    }

    [Fact]
    public async Task Once_migrated_it_has_the_columns_and_indexes_of_a_new_database()
    {
        const string sql = """
            select t.name || '.' || c.name || ' ' || c.type || ' ' || c."notnull" || ' ' || coalesce(c.dflt_value, '')
            from sqlite_master t, pragma_table_info(t.name) c where t.type = 'table'
            union all select name from sqlite_master where type = 'index' order by 1
            """;
        await using var migrated = await OpenFolder();
        await using var fresh = await Site.Start();

        var expected = await fresh.Get<Database>().Read(db => db.Query<string>(sql).ToList());

        Assert.Equal(expected, await migrated.Get<Database>().Read(db => db.Query<string>(sql).ToList()));
    }

    static Task<Site> OpenFolder() =>
        Site.StartFrom(folder => ReleasedDataFolderTests.Unpack("release-23bdb9e.tar.gz", folder), SavedAt);

    static async Task CheckAll(Site site, string tournament, string redsToken)
    {
        using var red = new Client(site, "red");
        red.Http.DefaultRequestHeaders.Authorization = new("Bearer", redsToken);
        using var club = new Club(site, red, tournament);

        var export = await club.Export();
        Assert.Equal("finished", export.Status);
        Assert.Equal(["yellow 2", "red 0"], export.Standings.Select(row => $"{row.Name} {row.Points}"));
        Assert.Equal("4455667", await red.MovesOf(Assert.Single(export.Games).Url));
        Assert.Equal(["welcome"], await red.Reads(tournament));

        var attempt = await red.Get("/puzzles/mu45csek/export").Is(200);
        Assert.Equal("66", (string?)attempt.Json["played"]);

        using var moderator = await Features.ModerationTests.NewModerator(site);
        await moderator.Finds("/moderation", "that was unfair");
        using var yellow = new Client(site, "yellow");
        await yellow.LogIn().Is(303);
    }
}
