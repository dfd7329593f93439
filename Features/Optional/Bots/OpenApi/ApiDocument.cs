using System.Text.Json;
using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Games.Features.Optional.Bots.OpenApi;

/// <summary>
/// Completes the framework's OpenAPI document with what it cannot see: the fields of our own request records, the
/// refusals, and the lines of a stream.
/// </summary>
internal static class ApiDocument
{
    static readonly Dictionary<int, string> Refusals = new()
    {
        [400] = "A field is wrong. `detail` says how.",
        [401] = "There is no player or account, or the token is bad.",
        [403] = "The caller may not do this.",
        [404] = "There is no such thing.",
        [409] = "Not now: out of turn, full, still running, over, or a stale `version`.",
        [413] = "The body is over 64 KB.",
        [429] = "Over a limit. See `Retry-After`.",
        [500] = "A fault of ours, or a damaged game.",
        [503] = "Storage failed.",
    };

    static readonly int[] ReadRefusals = [400, 401, 404, 409, 429, 500, 503];

    public static void Configure(OpenApiOptions options)
    {
        options.ShouldInclude = IsForScripts;
        options.AddOperationTransformer(DescribeOperation);
        options.CreateSchemaReferenceId = ReplySchemas.NameOf;
        options.AddSchemaTransformer(ReplySchemas.Correct);
        options.AddDocumentTransformer(DescribeSite);
    }

    static bool IsForScripts(ApiDescription route)
    {
        if (route.HttpMethod != "GET")
        {
            return route.HttpMethod is "POST" or "DELETE";
        }

        var formats = route.SupportedResponseTypes.SelectMany(answer => answer.ApiResponseFormats);
        var answersData = formats.Any(format => format.MediaType is "application/json" or "text/csv");
        var leadsOn = route.SupportedResponseTypes.Any(answer => answer.StatusCode == StatusCodes.Status303SeeOther);
        return answersData || leadsOn || JsonTypeOf(route) is not null;
    }

    static Type? JsonTypeOf(ApiDescription route) =>
        route.ActionDescriptor.EndpointMetadata.OfType<StreamEndpoint>().FirstOrDefault()?.JsonType;

    static async Task DescribeOperation(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var route = context.Description;
        var segments = route.RelativePath!.Split('/', StringSplitOptions.RemoveEmptyEntries);
        var words = segments.Select(segment => segment.Trim('{', '}'));
        operation.OperationId = string.Join('_', words.Prepend(route.HttpMethod!.ToLowerInvariant()));
        operation.Tags = new HashSet<OpenApiTagReference> { new(segments[0], context.Document) };
        AddMissingPathParameters(operation, segments);
        DescribeWholeNumbers(operation, route);

        var answers = operation.Responses ?? [];
        operation.Responses = answers;
        var isCommand = route.HttpMethod != "GET";
        if (isCommand)
        {
            DescribeCommand(operation, answers, route.ActionDescriptor.EndpointMetadata);
        }
        else if (JsonTypeOf(route) is { } lineType)
        {
            var line = await Reference(lineType, context, cancellation);
            if (segments.Contains("{id}"))
            {
                var deleted = await Reference(typeof(DeletedLine), context, cancellation);
                line = new OpenApiSchema { AnyOf = [line, deleted] };
            }

            const string meaning = "With `Accept: application/x-ndjson`: a line at once and after each change.";
            answers["200"] = Answer(meaning, "application/x-ndjson", line);
        }

        var problem = await context.GetOrCreateSchemaAsync(typeof(ProblemReply), null, cancellation);
        context.Document!.AddComponent("Problem", problem);
        foreach (var status in isCommand ? [.. Refusals.Keys] : ReadRefusals)
        {
            var reference = new OpenApiSchemaReference("Problem", context.Document);
            answers[$"{status}"] = Answer(Refusals[status], "application/problem+json", reference);
        }
    }

    static async Task<IOpenApiSchema> Reference(
        Type type,
        OpenApiOperationTransformerContext context,
        CancellationToken cancellation
    )
    {
        var name = ReplySchemas.NameOf(JsonSerializerOptions.Web.GetTypeInfo(type))!;
        var schema = await context.GetOrCreateSchemaAsync(type, null, cancellation);
        context.Document!.AddComponent(name, schema);
        return new OpenApiSchemaReference(name, context.Document);
    }

    // A handler takes a number as text if it refuses a bad one in its own words.
    static void DescribeWholeNumbers(OpenApiOperation operation, ApiDescription route)
    {
        var names = route
            .ActionDescriptor.EndpointMetadata.OfType<WholeNumberParameter>()
            .Select(number => number.Name);
        foreach (
            var parameter in operation.Parameters!.OfType<OpenApiParameter>().Where(one => names.Contains(one.Name))
        )
        {
            parameter.Schema = new OpenApiSchema { Type = JsonSchemaType.Integer, Minimum = "0" };
        }
    }

    static void DescribeCommand(OpenApiOperation operation, OpenApiResponses answers, IList<object> metadata)
    {
        // The framework takes a result that it does not know for a 200.
        if (answers.GetValueOrDefault("200")?.Content is not { Count: > 0 })
        {
            answers.Remove("200");
        }
        answers["204"] = new OpenApiResponse { Description = "Done." };
        answers["303"] = new OpenApiResponse { Description = "Done. `Location` is the page that it leads to." };
        if (answers.GetValueOrDefault("201") is OpenApiResponse created)
        {
            created.Description = "Made. Send exactly `Accept: application/json` to get this in place of a 303.";
        }

        var fields = metadata.OfType<RequestField>().ToList();
        if (fields.Count == 0)
        {
            return;
        }

        var schema = RequestSchemas.Of(fields, metadata.OfType<GameChoice>());
        operation.RequestBody = new OpenApiRequestBody
        {
            Description = "Any field may be in the query instead.",
            Required = schema.Required?.Count > 0,
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/json"] = new() { Schema = schema },
                ["application/x-www-form-urlencoded"] = new() { Schema = schema },
            },
        };
    }

    // The framework lists only those that a handler takes as arguments.
    static void AddMissingPathParameters(OpenApiOperation operation, string[] segments)
    {
        operation.Parameters ??= [];
        foreach (var name in segments.Where(segment => segment.StartsWith('{')).Select(segment => segment[1..^1]))
        {
            if (operation.Parameters.All(parameter => parameter.Name != name))
            {
                var text = new OpenApiSchema { Type = JsonSchemaType.String };
                operation.Parameters.Add(
                    new OpenApiParameter
                    {
                        Name = name,
                        In = ParameterLocation.Path,
                        Required = true,
                        Schema = text,
                    }
                );
            }
        }
    }

    static OpenApiResponse Answer(string meaning, string contentType, IOpenApiSchema schema) =>
        new()
        {
            Description = meaning,
            Content = new Dictionary<string, OpenApiMediaType> { [contentType] = new() { Schema = schema } },
        };

    static Task DescribeSite(
        OpenApiDocument document,
        OpenApiDocumentTransformerContext context,
        CancellationToken cancellation
    )
    {
        document.Info = new OpenApiInfo
        {
            Title = "Games",
            Version = context.ApplicationServices.GetRequiredService<AppInfo>().Version,
            Description = "Keep the cookies that the server sets, or send an account's token.",
        };

        var bearer = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" };
        document.AddComponent("token", bearer);

        // The empty requirement says that a token is optional.
        document.Security = [new OpenApiSecurityRequirement { [new("token", document)] = [] }, []];

        // The framework's tags are the names of our classes.
        var paths = document.Paths.Keys.Select(path => path.Split('/')[1]);
        document.Tags = paths.Distinct().Select(name => new OpenApiTag { Name = name }).ToHashSet();
        return Task.CompletedTask;
    }
}
