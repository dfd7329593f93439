namespace Games.Tests.Features;

public partial class JsonStreamTests
{
    [Fact]
    public async Task Own_games_show_a_challenge_and_then_whose_turn_it_is()
    {
        await using var site = await Site.Start();
        using var bot = new Client(site, "robot");
        using var guest = new Client(site, "guest");
        await bot.RegisterAsBot();
        using var own = await bot.Follow("/me");
        await own.Gets("""{"games":[]}""");

        var game = await guest.Create("/games?opponent=robot");
        await own.Gets($$"""{"url":"{{game}}","kind":"connect4","status":"waiting","invited":true,"yourTurn":false""");
        await bot.Join(game);
        await guest.Drop(game, 3);

        await own.Gets("\"status\":\"playing\",\"invited\":false,\"yourTurn\":true");
    }

    [Fact]
    public async Task A_bot_sees_the_terms_of_a_challenge_and_who_makes_it()
    {
        await using var site = await Site.Start();
        using var bot = new Client(site, "robot");
        using var person = new Client(site, "person");
        await Task.WhenAll(bot.RegisterAsBot(), person.Register());
        using var own = await bot.Follow("/me");

        await person.Create("/games?opponent=robot&rated=true&clock=3+2");

        await own.Gets(""" "rated":true,"clock":"3+2","opponent":"person"} """.Trim());
    }
}
