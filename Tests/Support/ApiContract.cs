using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace Games.Tests.Support;

/// <summary>Holds every JSON reply that a test sees to what <c>/openapi.json</c> says of it.</summary>
internal static class ApiContract
{
    static readonly Lazy<Task<JsonNode?>> Document = new(Load);
    static readonly ConcurrentDictionary<string, Lazy<JsonSchema>> Schemas = new();

    /// <param name="json">The body, or one line of a stream.</param>
    public static async Task Check(HttpResponseMessage response, string json)
    {
        var type = response.Content.Headers.ContentType?.MediaType ?? "";
        if (!type.EndsWith("json", StringComparison.Ordinal) || json == "")
        {
            return;
        }

        var document = await Document.Value;
        if (document is null)
        {
            return;
        }
        var request = response.RequestMessage!;
        var status = $"{(int)response.StatusCode}";
        var what = $"{request.Method} {request.RequestUri!.AbsolutePath} answered {status} with {json}";
        var operation = OperationFor(request, document);
        var schema = operation?["responses"]![status]?["content"]?[type]?["schema"];
        if (operation is null && type == "application/problem+json")
        {
            schema = document["components"]!["schemas"]!["Problem"];
        }
        else if (operation is null && !IsUnderADescribedRoot(request, document))
        {
            return;
        }

        Assert.True(schema is not null, $"{what}, which is not described.");
        var compiled = Schemas.GetOrAdd(schema.ToJsonString(), _ => new(() => Compile(schema, document)));
        using var reply = JsonDocument.Parse(json);
        Assert.True(
            compiled.Value.Evaluate(reply.RootElement).IsValid,
            $"{what}, which breaks {schema.ToJsonString()}."
        );
    }

    static JsonNode? OperationFor(HttpRequestMessage request, JsonNode document)
    {
        var operations =
            from path in document["paths"]!.AsObject()
            where Regex.IsMatch(request.RequestUri!.AbsolutePath, $"^{Regex.Replace(path.Key, "{.*?}", "[^/]+")}/?$")
            select path.Value![request.Method.Method.ToLowerInvariant()];
        return operations.FirstOrDefault(operation => operation is not null);
    }

    // Health checks and the manifest are not for programs that play.
    static bool IsUnderADescribedRoot(HttpRequestMessage request, JsonNode document)
    {
        var root = request.RequestUri!.AbsolutePath.Split('/')[1];
        return document["tags"]!.AsArray().Any(tag => (string?)tag!["name"] == root);
    }

    static JsonSchema Compile(JsonNode schema, JsonNode document)
    {
        var whole = new JsonObject
        {
            ["allOf"] = new JsonArray(schema.DeepClone()),
            ["$defs"] = document["components"]!["schemas"]!.DeepClone(),
        };

        // A field that the document does not name is a fault too.
        foreach (var (_, record) in whole["$defs"]!.AsObject())
        {
            record!["additionalProperties"] = false;
        }

        return JsonSchema.FromText(whole.ToJsonString().Replace("#/components/schemas/", "#/$defs/"));
    }

    // The document belongs to an optional feature, whose own tests hold that it is there.
    static async Task<JsonNode?> Load()
    {
        await using var site = await Site.Start();
        using var http = new HttpClient();
        using var response = await http.GetAsync(new Uri(site.Url, "/openapi.json"));
        if (response.StatusCode == System.Net.HttpStatusCode.NotFound)
        {
            return null;
        }
        return JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync());
    }
}
