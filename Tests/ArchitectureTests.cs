using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Games.Tests;

/// <summary>Reads the compiled program, so that no alias or global using can hide a dependency.</summary>
public class ArchitectureTests
{
    static readonly ModuleDefinition App = ModuleDefinition.ReadModule(typeof(Table).Assembly.Location);
    const string Web = @"Microsoft\.AspNetCore|RazorSlices|System\.Net\.Http";
    const string GameTypes = @"Games\.(\w+($|[`/])|Connect4\.|Snake\.|Ratings\.)";

    [Theory]
    [InlineData(@"Games\.Db\.", @"Games\.(?!Db\.)|" + Web)]
    [InlineData(@"Games\.Infrastructure\.", @"Games\.(?!Db\.|Infrastructure\.)")]
    [InlineData(@"Games\.Features\.", @"Games\.Cluster\.")]
    [InlineData(GameTypes, @"Games\.(Cluster|Features|Chat|Infrastructure(?!\.Messaging))\.|" + Web)]
    [InlineData(@"Games\.Chat\.", @"Games\.(?!Chat\.|Db\.|Infrastructure\.Messaging\.)|" + Web)]
    public void Each_folder_uses_only_what_is_below_it(string folder, string forbidden) => AssertNoUse(folder, forbidden);

    [Fact]
    public void Rules_have_no_io_no_clock_and_no_unseeded_randomness() => AssertNoUse(
        @"Games\.(Table|Seat|Outcome`1|Ratings\.Rating|(Connect4|Snake)\.(?!\w+(Storage|Queries|Row)|HighScores)\w+)($|/)",
        @"System\.(IO|Net|Data|Threading|Security|Random|Guid|DateTime|TimeProvider|Console|Diagnostics\.Stopwatch)|Microsoft\.|Games\.(Infrastructure|Db\.(?!(Player|PlayerKind|CheckedText)$))");

    [Fact]
    public void Only_templates_and_their_models_are_public() =>
        Assert.DoesNotContain(App.Types, type => type.IsPublic && !type.Namespace.StartsWith("Games.Features.", StringComparison.Ordinal));

    [Fact]
    public void Templates_listen_only_for_events_that_the_Datastar_adapter_knows()
    {
        var adapter = Regex.Match(File.ReadAllText(Path.Combine(Repository.Root, "Assets/Scripts/datastar.ts")), @"const events = \[(.*?)\]").Value;
        var used = Directory.GetFiles(Path.Combine(Repository.Root, "Features"), "*.cshtml", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), "data-on:([a-z]+)")).Select(match => match.Groups[1].Value).ToList();

        Assert.NotEmpty(used);
        Assert.All(used, name => Assert.Contains($"\"{name}\"", adapter));
    }

    static void AssertNoUse(string users, string forbidden)
    {
        var types = App.GetTypes().Where(type => Regex.IsMatch(type.FullName, $"^({users})")).ToList();
        Assert.NotEmpty(types);
        Assert.Empty(
            from type in types
            from used in Uses(type).SelectMany(WithArguments).Select(used => used.GetElementType().FullName).Distinct()
            where Regex.IsMatch(used, $"^({forbidden})")
            select $"{type.FullName} uses {used}");
    }

    static IEnumerable<TypeReference?> Uses(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
        .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions)
            .Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType),
    ];

    static IEnumerable<TypeReference> WithArguments(TypeReference? type) =>
        type is null ? [] : [type, .. (type as GenericInstanceType)?.GenericArguments.SelectMany(WithArguments) ?? []];
}
