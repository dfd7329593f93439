namespace Games.Tests.Features;

public sealed class WordListTests : IDisposable
{
    const string List = "\uFEFFTurnip\r\n\r\n# a comment\r\nr&b\r\nass\r\na$$\r\nmouldy old swede\r\n🖕\r\n";

    readonly TempFolder folder = new();

    [Fact]
    public async Task A_word_of_the_list_is_refused_in_any_disguise()
    {
        await using var site = await Site.Start("--Moderation:WordList", Write(List));
        using var visitor = new Client(site);
        string[] names =
        [
            "big TURNIP",
            "t u r n i p",
            "türnір",
            "x_turnip_x",
            "turnip!",
            "R&B",
            "A$$",
            "a mouldy-old swede",
            "MouldyOldSwede",
            "hi🖕",
        ];

        foreach (var nickname in names)
        {
            await visitor.Post("/games", new { nickname }).IsRefused(400, "does not allow");
        }
        await visitor.Register("turnip1").Is(400);
        await visitor.Post("/tournaments?nickname=comment&name=Turnip+cup").IsRefused(400, "does not allow");
    }

    [Fact]
    public async Task A_name_that_only_has_a_word_inside_it_is_allowed()
    {
        await using var site = await Site.Start("--Moderation:WordList", Write(List));
        using var visitor = new Client(site);

        foreach (
            var nickname in (string[])["Barbara", "Cassandra", "Thomas Smith", "A", "old swede", "comment", "🙂", "12"]
        )
        {
            await visitor.Post("/games", new { nickname }).Is(303);
        }
    }

    [Theory]
    [InlineData("word,severity\nturnip,3", "Line 1", "a table")]
    [InlineData("swede\nturnip\t3", "Line 2", "a table")]
    [InlineData("[\n  \"turnip\"\n]", "Line 1", "code")]
    [InlineData("swede\n\nturnip # rude", "Line 3", "a comment")]
    [InlineData("turnip*", "Line 1", "a pattern")]
    [InlineData("t\0u\0", "Line 1", "not text")]
    [InlineData("'turnip'", "Line 1", "code")]
    [InlineData("turnip:3", "Line 1", "a table")]
    [InlineData("turnip/S", "Line 1", "a table")]
    [InlineData("turnip 3\nswede 2", "Line 1", "a number")]
    public async Task A_file_that_would_not_work_stops_start_up_and_names_the_line(
        string text,
        string line,
        string cause
    )
    {
        var output = await ServerProcess.RunCommand(folder.Path, exitCode: 1, "--Moderation:WordList", Write(text));

        Assert.StartsWith(line, output);
        Assert.Contains(cause, output);
        Assert.False(Directory.Exists(Path.Combine(folder.Path, "data")));
    }

    public void Dispose() => folder.Dispose();

    string Write(string text)
    {
        var file = Path.Combine(folder.Path, "words.txt");
        File.WriteAllText(file, text);
        return file;
    }
}
