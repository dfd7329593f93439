using System.Text.RegularExpressions;

namespace Games.Tests.Features;

public class DocsTests
{
    [Fact]
    public async Task The_curl_game_in_the_docs_ends_as_they_say()
    {
        Repository.NeedUnix();
        await using var site = await Site.Start();
        using var folder = new TempFolder();
        var page = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docs", "api.md"));
        string Block(string language) => Regex.Match(page, $"(?s)```{language}\n(.*?)\n```").Groups[1].Value;

        var script = Block("sh").Replace("http://localhost:3000/", $"{site.Url}");

        using var shell = new ChildProcess(folder.Path, ["/bin/sh", "-ec", script], new() { ["no_proxy"] = "*" });

        Assert.Equal(0, await shell.ExitCode());
        Assert.Equal(Block("json"), Regex.Replace(shell.Output, "\"id\":\"\\w+\"", "\"id\":\"…\""));
    }

    [Fact]
    public void Every_link_to_a_file_leads_to_one()
    {
        string[] folders = [Repository.Root, Path.Combine(Repository.Root, "docs")];
        var targets =
            from folder in folders
            from page in Directory.GetFiles(folder, "*.md")
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:|#)([^)#]+)")
            select Path.Combine(folder, link.Groups[1].Value);

        Assert.All(targets, path => Assert.True(Path.Exists(path), path));
    }
}
