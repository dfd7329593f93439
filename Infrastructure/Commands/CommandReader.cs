using System.Text.Json;
using Games.Infrastructure.Datastar;
using Games.Infrastructure.Guards;
using Games.Infrastructure.Sessions;
using Games.Infrastructure.Streams;
using Microsoft.Extensions.Primitives;

namespace Games.Infrastructure.Commands;

/// <summary>Marks the command that, unlike all others, does not show that its sender is here.</summary>
internal sealed class BackgroundCommand;

/// <summary>Reads every command's fields, from a JSON body or a form, with the query on top.</summary>
internal static class CommandReader
{
    public const int MaxBodyBytes = 64 * 1024;

    public static bool IsCommand(this HttpRequest request) =>
        !HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method) && !HttpMethods.IsOptions(request.Method);


    public static void UseCommands(this WebApplication app) => app.Use(async (http, next) =>
    {
        var problem = http.Request.IsCommand() && http.GetEndpoint() is RouteEndpoint ? await Read(http) : null;
        await (problem?.ExecuteAsync(http) ?? next(http));
    });

    static async Task<IResult?> Read(HttpContext http)
    {
        Dictionary<string, string?> fields = [];
        try
        {
            if (http.Request.HasFormContentType) Add(fields, await http.Request.ReadFormAsync());
            else if (await http.Request.ReadSignalsAsync() is { } json) Add(fields, json);
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return new Problem(413, $"The request is too large: the limit is {MaxBodyBytes / 1024} KB.");
        }
        catch (JsonException)
        {
            return new Problem(400, $"The body must be a valid JSON object, nested at most {DatastarHttp.MaxJsonDepth} deep.");
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            return new Problem(400, "The body is cut short or is not a valid form.");
        }

        Add(fields, http.Request.Query);

        // Someone without a cookie counts only once they are stored.
        var isSignOfLife = !Visitor.Of(http).IsNew && http.GetEndpoint()!.Metadata.GetMetadata<BackgroundCommand>() is null;
        if (isSignOfLife) http.RequestServices.GetRequiredService<Presence>().RecordCommand(Visitor.Of(http).Id);
        http.Features.Set(new Command(Visitor.Of(http), http.Address(), fields, http.Request.HasFormContentType ? http.Request.Form.Files : null));
        return null;
    }

    static void Add(Dictionary<string, string?> fields, IEnumerable<KeyValuePair<string, StringValues>> pairs)
    {
        foreach (var (name, values) in pairs) fields[name] = values.Distinct().Count() == 1 ? values[0] : null;
    }

    static void Add(Dictionary<string, string?> fields, JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object) throw new JsonException();
        foreach (var field in json.EnumerateObject())
        {
            if (field.Value.ValueKind == JsonValueKind.Null || Readable(() => field.Name) is not { } name) continue;
            fields[name] = field.Value.ValueKind switch
            {
                JsonValueKind.String => Readable(field.Value.GetString),
                JsonValueKind.Object or JsonValueKind.Array => null,
                _ => field.Value.GetRawText(),
            };
        }
    }

    // JSON can spell half a surrogate pair, which only shows when the string is read.
    static string? Readable(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
