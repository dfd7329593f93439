namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class DamageTests
{
    [Theory]
    [InlineData("update snake_games set turns = '...'")]
    [InlineData("update snake_games set turns = 'q?'")]
    [InlineData("update games set choices = 'grid=vast&speed=fast'")]
    public async Task A_damaged_round_is_logged_and_explained_while_the_sweep_goes_on(string damage)
    {
        await using var site = await Site.Start();
        using var green = new Client(site, "green");
        var damaged = await green.Create("/snake?bots=1");
        await green.Create("/snake");
        await site.Execute($"update games set status = 'playing' where id = '{damaged.Id()}'");
        await site.Execute($"{damage} where id = '{damaged.Id()}'");

        await site.Restart(downtime: TimeSpan.FromDays(8));

        await Wait.Until(async () => await site.Count("games") == 1);
        await green.Get(damaged).IsRefused(500, "record is damaged");
        await green.Post($"{damaged}/start").IsRefused(500, "record is damaged");
        Assert.Single(site.Logs, line => line.Contains($"The stored record {damaged.Id()} is damaged"));
        await green.Open("/");
    }

    [Theory]
    [InlineData("update turn_games set log = '4 4 4 4 4 4 4'")]
    [InlineData("update games set status = 'nonsense'")]
    public async Task A_damaged_game_keeps_no_other_flag_from_falling_and_no_account_from_going(string damage)
    {
        await using var site = await Site.Start();
        using var damaged = await Duel.StartRated(site, "44", "clock=1+0&listed=true");
        using var sound = await Duel.Start(site, "44", "/games?clock=1+0");
        await site.Execute($"{damage} where id = '{damaged.Id}'");
        await site.Restart();

        await site.Pass(75);

        await site.RunUntilStatus(sound.Path, "finished");
        await damaged.Red.Open("/");
        await damaged.Red.Form("/account/delete", ("password", Client.Password)).Is(303);
    }
}
