using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Games.Infrastructure.Commands;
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
        Assert.Equal("""["slow","normal","fast"]""", Schema("/snake")["properties"]!["speed"]!["enum"]!.ToJsonString());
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

    static async Task<JsonNode> Paths(Site site)
    {
        using var script = new Client(site);
        var document = await script.Get("/openapi.json").Is(200);
        return document.Json["paths"]!;
    }

    static string MethodOf(RouteEndpoint route) =>
        route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods[0] ?? "";

    static IEnumerable<string> FieldsOf(RouteEndpoint command)
    {
        var parameters = command.Metadata.GetMetadata<System.Reflection.MethodInfo>()!.GetParameters();
        var request = Array.Find(parameters, parameter =>
            parameter.Name == "request"
            && parameter.ParameterType.Namespace!.StartsWith("Games", StringComparison.Ordinal)
        );
        return request is null
            ? []
            : RequestBinder.FieldsOf(request.ParameterType).Select(field => field.Name).Distinct();
    }
}
