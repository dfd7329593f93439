using System.Text.RegularExpressions;

namespace Games.Tests.Features;

public class DocsTests
{
    [Fact]
    public async Task The_curl_game_in_the_docs_plays_and_ends_as_they_say()
    {
        Repository.NeedUnix();
        await using var site = await Site.Start();
        using var folder = new TempFolder();
        var page = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "api.md"));
        string Block(string language) => Regex.Match(page, $"(?s)```{language}\n(.*?)\n```").Groups[1].Value;

        using var shell = new ChildProcess(folder.Path, ["/bin/sh", "-ec", Block("sh").Replace("http://localhost:3000/", $"{site.Url}")], new() { ["no_proxy"] = "*" });
        Assert.Equal(0, await shell.ExitCode());
        Assert.Equal(Block("json"), Regex.Replace(shell.Output, "\"id\":\"\\w+\"", "\"id\":\"…\""));
    }

    [Fact]
    public void Every_link_to_a_file_leads_to_one() => Assert.All(
        from page in Directory.GetFiles(Repository.Root, "*.md").Concat(Directory.GetFiles(Path.Combine(Repository.Root, "docs"), "*.md"))
        from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#]+)")
        select Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value),
        path => Assert.True(Path.Exists(path), path));
}
