using Dapper;

namespace Games.Tests.Db;

public partial class SavedDatabaseTests
{
    [Fact]
    public async Task Accounts_keep_their_logins_and_records()
    {
        await using var site = await Open("0008.sql");
        using var visitor = new Client(site);

        await visitor.LogIn("banned").Is(403);
        await visitor.LogIn("deleted").Is(400);
        await visitor.LogIn("Zoë").Is(303);

        await visitor.Finds("/players/zoë", "1741", "Deleted player", "Aborted", "small grid, slow speed");
        var profile = await visitor.Open("/players/zoë");
        Assert.Equal("2", profile.Figure("Wins"));
        var lobbyChat = await site.Get<Database>()
            .Read(db => db.Query<string>("select text from chat_messages where room = 'lobby'").ToList());
        Assert.Equal(["hello, lobby"], lobbyChat);
    }

    [Fact]
    public async Task Games_from_before_there_were_ratings_count()
    {
        await using var site = await Open("0005.sql");
        using var zoe = new Client(site, "Zoë");
        await zoe.LogIn().Is(303);

        var profile = await zoe.Open("/players/zoë");
        var lobby = await zoe.Open("/");

        Assert.Equal("1", profile.Figure("Wins"));
        Assert.True(profile.Has("a[href='/games/6avbmz4u8kan']"));
        Assert.True(lobby.Has("#own-6avbmz4u8kan"));
        Assert.True(lobby.Has("#own-epnxau44f49e"));
        await zoe.Drop("/games/epnxau44f49e", 0);
    }
}
