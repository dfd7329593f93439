using Microsoft.Playwright;

namespace Games.Tests.Browser;

public partial class FormTests
{
    [Fact]
    public async Task Moves_that_are_typed_after_Back_are_analysed_and_not_the_old_file()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Person.Arrive(site, "visitor", "/analysis");
        var file = new FilePayload
        {
            Name = "game.txt",
            MimeType = "text/plain",
            Buffer = "4453"u8.ToArray(),
        };
        await person.Page.SetInputFilesAsync("#file", file);
        await person.Presses("Analyse");
        await person.Page.WaitForURLAsync("**/analysis?moves=4453");
        await person.Page.GoBackAsync();

        await person.Page.FillAsync("#moves", "12");
        await person.Presses("Analyse");

        await person.Page.WaitForURLAsync("**/analysis?moves=12");
    }
}
