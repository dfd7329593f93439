using System.Text.RegularExpressions;

namespace Games.Tests;

public class ArchitectureTests
{
    const string Web = @"Microsoft\.AspNetCore|RazorSlices|System\.Net\.Http";
    const string GamesFolder = @"Games\.(\w+($|[`/])|(?!Chat\.|Features\.)\w+\.)";
    const string LibrarysWeb =
        @"LivePages\.(Visitor|Problem|CommandResult|\w*Broadcast|\w*Stream|Page|Templates|SiteUrls)";

    /// <summary>Deleting one of these folders, and its lines in <c>Program.cs</c>, leaves an app that builds.</summary>
    public static TheoryData<string> OptionalFeatures =>
        [
            "Hosting.Cluster",
            .. Directory
                .GetDirectories(Path.Combine(Repository.Root, "Features"), "*", SearchOption.AllDirectories)
                .Where(folder => Path.GetFileName(Path.GetDirectoryName(folder)) == "Optional")
                .Select(folder => $"Optional.{Path.GetFileName(folder)}"),
        ];

    public static TheoryData<string> EachGame => ["Connect4", "Snake"];

    [Theory]
    [InlineData(GamesFolder, @"Games\.(Features|Chat)\.|" + LibrarysWeb + "|" + Web)]
    [InlineData(@"Games\.Chat\.", @"Games\.(?!Chat\.)|" + LibrarysWeb + "|" + Web)]
    [InlineData(@"Games\.Features\.Auth\.", @"Games\.(?!Features\.(Auth|Shared\.Layout)\.)")]
    [InlineData(@"Games\.Features\.Chat\.", @"Games\.(?!Chat\.|Features\.Chat\.)")]
    [InlineData(@"Games\.Tables\.", @"Games\.(?!Tables\.)")]
    [InlineData(@"Games\.Turns\.", @"Games\.(?!(Tables|Turns)\.)")]
    public void Each_folder_uses_only_what_is_below_it(string folder, string forbidden) =>
        Assert.Empty(CompiledApp.UsesOf(forbidden, users: folder));

    [Fact]
    public void Rules_have_no_io_or_clock_or_unseeded_randomness()
    {
        const string shared =
            @"Tables\.(Table|Seat|Seating|Terms|SeededRandom)|Ratings\.Rating|Turns\.(TurnGame|TimeControl|LagQuota)";
        const string ofEachGame = @"(Connect4|Snake)\.(?!\w+(Storage|Queries|Row)|HighScores|IProvedScores)\w+";
        const string impure = @"IO|Net|Data|Threading|Security|Random|Guid|DateTime|TimeProvider|Console";
        const string ours = @"LivePages\.(?!(Player|PlayerKind|Text|CheckedText|Refusal|RefusalKind|Outcome`1)$)";

        Assert.Empty(
            CompiledApp.UsesOf(
                $@"System\.({impure}|Diagnostics\.Stopwatch)|Microsoft\.|{ours}",
                users: $@"Games\.({shared}|{ofEachGame}|Features\.[\w.]+\.Rules\.\w+)($|/)"
            )
        );
    }

    [Theory]
    [MemberData(nameof(OptionalFeatures))]
    public void Nothing_but_Program_names_an_optional_feature(string feature)
    {
        var folder = Regex.Escape($"Features.{feature}.");

        Assert.Empty(CompiledApp.UsesOf($@"Games\.{folder}", users: $@"Games\.(?!{folder})"));
    }

    [Theory]
    [MemberData(nameof(EachGame))]
    public void Nothing_shared_names_a_game(string game)
    {
        // These optional features are about particular games.
        var shared =
            $@"Games\.(?!(Features\.)?{game}\.|Features\.(Optional\.(Analysis|Bots|Puzzles)|Hosting\.Cluster)\.)";

        Assert.Empty(CompiledApp.UsesOf($@"Games\.(Features\.)?{game}\.", users: shared));
        Assert.Empty(CompiledApp.TypesWithText(game.ToLowerInvariant(), among: shared));
    }

    [Fact]
    public void No_features_depend_on_each_other_in_a_circle()
    {
        var uses = CompiledApp.FeatureUses();
        Assert.Contains("GamePages", uses["Snake"]);

        // What is left after peeling off every feature that uses no remaining one is in a circle.
        var left = uses.Select(feature => feature.Key).ToHashSet();
        for (var round = 0; round < uses.Count; round++)
        {
            left.RemoveWhere(feature => !uses[feature].Any(left.Contains));
        }

        var arrows = left.Select(feature => $"{feature} uses {string.Join(", ", uses[feature].Where(left.Contains))}");
        Assert.True(left.Count == 0, string.Join('\n', arrows));
    }

    [Fact]
    public void No_file_on_the_road_of_one_move_mentions_what_a_reader_may_skip()
    {
        var manual = File.ReadAllText(Path.Combine(Repository.Root, "docs", "architecture.md"));
        var section = manual.Split("\n## ").Single(text => text.StartsWith("One move", StringComparison.Ordinal));
        var road = Regex.Matches(section, @"\]\(\.\./(.*?)\)").Select(link => link.Groups[1].Value).Distinct().ToList();

        Assert.NotEmpty(road);
        Assert.All(road, file =>
        {
            var source = File.ReadAllText(Path.Combine(Repository.Root, file));
            Assert.DoesNotMatch(
                @"(?i)cluster|postgres|\bnodes?\b|\blease|solv(er|ing)|deflate|gzip|SharedWire",
                source
            );
        });
    }

    [Fact]
    public void Only_features_have_public_types_for_their_templates() =>
        Assert.DoesNotContain(CompiledApp.Module.Types, type =>
            type.IsPublic && !type.Namespace.StartsWith("Games.Features.", StringComparison.Ordinal)
        );

    [Fact]
    public void Outside_task_live_templates_write_their_markup_as_UTF_8()
    {
        var literals = CompiledApp.Calls().Where(method => method.Name == "WriteLiteral").ToList();

        var asBytes = literals.Count(method =>
            method.Parameters[0].ParameterType.FullName.Contains("Span`1<System.Byte>")
        );

        Assert.True(asBytes > 500, $"Only {asBytes} of {literals.Count} literals are written as bytes.");
    }
}
