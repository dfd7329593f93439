using System.Text.RegularExpressions;
using Dapper;
using Games.Features.Optional.Download;
using Games.Features.Shared.Players;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class DownloadTests
{
    [Fact]
    public async Task The_file_has_the_accounts_games_and_words_and_nothing_secret()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, Duel.RedWins);
        await match.Red.Say("/lobby", "as a guest <é>");
        await match.Yellow.Say(match.Path, "someone else's words");
        await match.Red.Register("ada");
        await match.Red.NewToken();

        var file = await match.Red.Get("/account/export").Is(200);

        Assert.StartsWith("attachment", file.Header("Content-Disposition"));
        Assert.Equal(
            ["ada", "red"],
            file.Json["players"]!.AsArray().Select(player => (string)player!["name"]!).Order()
        );
        Assert.Equal(Duel.RedWins, (string?)file.Json["games"]![0]!["moves"]);
        Assert.False((bool)file.Json["games"]![0]!["rated"]!);
        Assert.Equal("as a guest <é>", (string?)file.Json["messages"]!.AsArray().Single()!["text"]);
        Assert.Equal("laptop", (string?)file.Json["tokens"]![0]!["name"]);
        Assert.DoesNotMatch("(?i)hash|seed|sessionId", file.Body);
        await match.Yellow.Get("/account/export").Is(401);
    }

    [Fact]
    public async Task Every_table_that_names_a_player_is_in_the_file_or_holds_only_secrets()
    {
        Assert.SkipWhen(Postgres.IsWanted, "It reads SQLite's list of tables.");
        await using var site = await Site.Start();
        const string sql = """
            select distinct t.name from sqlite_master t, pragma_table_info(t.name) c
            where t.type = 'table' and c.name in ('player_id', 'author_id', 'from_id', 'organiser_id')
            """;
        var tables = await site.Get<Database>().Read(db => db.Query<string>(sql).ToList());

        var queries = AccountData.OfCore.Concat(site.Get<IEnumerable<KeptRows>>());
        var left = tables.Where(table => !queries.Any(kept => Regex.IsMatch(kept.Sql, $@"from\s+{table}\s")));

        Assert.Equal(["other_logins", "transfers"], left.Order());
    }
}
