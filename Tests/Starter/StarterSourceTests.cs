using System.Text.RegularExpressions;

namespace Games.Tests.Starter;

public class StarterSourceTests
{
    static readonly string Folder = Path.Combine(Repository.Root, "Starter");

    static IEnumerable<string> Lines =>
        Directory
            .GetFiles(Folder, "*.cs*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".cshtml")
            .SelectMany(File.ReadLines);

    [Fact]
    public void It_has_at_most_200_lines_and_no_word_of_games()
    {
        Assert.InRange(Lines.Count(), 100, 200);
        Assert.DoesNotContain(Lines, line => line.Contains("game", StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void The_code_in_the_README_is_the_starters()
    {
        static string Bare(string code) => Regex.Replace(code, @"\s", "");

        var readme = File.ReadAllText(Path.Combine(Repository.Root, "README.md"));
        var shown = Regex
            .Matches(readme, "(?s)```(?:csharp|razor)\n(.*?)```")
            .SelectMany(block => block.Groups[1].Value.Split('\n'))
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal))
            .ToList();
        var source = Bare(string.Concat(Lines));

        Assert.NotEmpty(shown);
        Assert.All(shown, line => Assert.Contains(Bare(line), source));
    }
}
