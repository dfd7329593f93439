namespace Games.Tests.Browser;

public partial class PhoneTests
{
    [Fact]
    public async Task A_profile_has_its_dates_in_the_readers_zone()
    {
        await using var site = await Site.StartFrom(_ => { }, new DateTimeOffset(2030, 5, 1, 23, 0, 0, TimeSpan.Zero));
        using var match = await Duel.StartRated(site, Duel.RedWins);

        await using var reader = await Person.Arrive(
            site,
            "reader",
            "/players/red",
            new() { TimezoneId = "Asia/Tokyo", Locale = "en-GB" }
        );

        await reader.Find(".history local-date").Says("2 May 2030");
    }
}
