using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Games.Features.Shared.Catalog;
using Games.Tests.Infrastructure;
using Microsoft.AspNetCore.Routing;

namespace Games.Tests.Features;

public class OpenApiTests
{
    [Fact]
    public async Task Every_command_is_in_it_with_its_fields_and_refusals()
    {
        await using var site = await Site.Start();
        var paths = await Paths(site);
        var commands = site.Get<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Where(route => MethodOf(route) is "POST" or "DELETE")
            .ToList();
        Assert.Equal(GuardTests.Commands(site).Count, commands.Count);

        foreach (var command in commands)
        {
            var path = command.RoutePattern.RawText!;
            var operation = paths[path.TrimEnd('/')]?[MethodOf(command).ToLowerInvariant()];
            Assert.True(operation is not null, $"{path} is missing.");

            var described = operation["requestBody"]
                ?["content"]!["application/json"]!["schema"]!["properties"]!.AsObject() ?? [];
            Assert.Equal(FieldsOf(command).Order(), described.Select(field => field.Key).Order());

            var (stranger, spectator, wrongPlayer) = PermissionTests.Expected[
                $"{MethodOf(command)} {Regex.Replace(path, "{.*?}", "{id}")}"
            ];
            int[] statuses = [stranger, spectator, wrongPlayer, 400, 413, 429];
            Assert.All(statuses, status => Assert.NotNull(operation["responses"]![$"{status}"]));
        }
    }

    [Fact]
    public async Task A_field_has_its_range_and_its_choices()
    {
        await using var site = await Site.Start();
        var paths = await Paths(site);
        JsonNode Schema(string path) =>
            paths[path]!["post"]!["requestBody"]!["content"]!["application/json"]!["schema"]!;

        Assert.Equal("""["col"]""", Schema("/games/{id}/drop")["required"]!.ToJsonString());
        Assert.Equal(6, (int)Schema("/games/{id}/drop")["properties"]!["col"]!["maximum"]!);
        Assert.Equal(
            """["relaxed","slow","normal","fast"]""",
            Schema("/snake")["properties"]!["speed"]!["enum"]!.ToJsonString()
        );
        Assert.Equal("normal", (string?)Schema("/snake")["properties"]!["speed"]!["default"]);
    }

    [Fact]
    public async Task It_has_exports_and_streams_but_no_pages()
    {
        await using var site = await Site.Start();

        var paths = await Paths(site);

        Assert.NotNull(paths["/snake/{id}/export"]!["get"]!["responses"]!["200"]!["content"]!["application/json"]);
        Assert.NotNull(paths["/me/events"]!["get"]!["responses"]!["200"]!["content"]!["application/x-ndjson"]);
        Assert.NotNull(paths["/tournaments/{id}/export.csv"]);
        Assert.Null(paths["/leaderboard"]);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public async Task A_generated_client_plays_a_game()
    {
        await using var site = await Site.Start();
        using var folder = new TempFolder();

        using var node = new ChildProcess(
            Repository.Root,
            ["node", "Tests/GeneratedClient/run.mjs", $"{site.Url}", folder.Path]
        );

        // It runs the generator and the compiler first.
        Assert.True(await node.ExitCode(TimeSpan.FromMinutes(2)) == 0, node.Output);
        Assert.Equal(
            """{"seated":["red",null],"refusal":"This game is over.","winner":0,"clock":"3+2"}""",
            node.Output.Trim()
        );
    }

    [Theory]
    [InlineData("/games")]
    [InlineData("/games/match")]
    [InlineData("/snake")]
    [InlineData("/tournaments")]
    public async Task A_program_that_accepts_only_JSON_is_told_what_it_made(string route)
    {
        await using var site = await Site.Start();
        using var script = new Client(site);
        var request = $"{route}?nickname=script&name=Club&requestId=1";

        var made = await script.Send(HttpMethod.Post, request, null, ("Accept", "application/json")).Is(201);
        var again = await script.Send(HttpMethod.Post, request, null, ("Accept", "application/json, */*"));

        Assert.Equal(again.Location, made.Header("Location"));
        Assert.Equal($$"""{"id":"{{again.Location.Id()}}","url":"{{again.Location}}"}""", made.Body);
    }

    [Fact]
    public async Task It_says_which_fields_are_required_and_which_are_numbers()
    {
        await using var site = await Site.Start();
        var paths = await Paths(site);

        var login = paths["/login"]!["post"]!["requestBody"]!["content"]!["application/json"]!["schema"]!;
        var tick = paths["/snake/{id}/export"]!["get"]!["parameters"]!
            .AsArray()
            .Single(one => (string?)one!["name"] == "tick")!;

        Assert.Equal("""["username","password"]""", login["required"]!.ToJsonString());
        Assert.Equal("integer", (string?)tick["schema"]!["type"]);
        Assert.NotNull(paths["/puzzles"]!["get"]!["responses"]!["303"]);
        Assert.NotNull(paths["/puzzles/daily"]!["get"]!["responses"]!["303"]);
    }

    static async Task<JsonNode> Paths(Site site)
    {
        using var script = new Client(site);
        var document = await script.Get("/openapi.json").Is(200);
        return document.Json["paths"]!;
    }

    static string MethodOf(RouteEndpoint route) =>
        route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods[0] ?? "";

    static IEnumerable<string> FieldsOf(RouteEndpoint command) =>
        command
            .Metadata.OfType<RequestField>()
            .Select(field => field.Name)
            .Union(command.Metadata.OfType<GameChoice>().Select(choice => choice.Field));
}
