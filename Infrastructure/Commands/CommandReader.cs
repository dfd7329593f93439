using System.Text.Json;
using Microsoft.Extensions.Primitives;

namespace LivePages;

/// <summary>The fields of a command, which is any POST or DELETE.</summary>
/// <param name="Texts">Null marks a field that was sent as an object, an array or conflicting values.</param>
internal sealed record CommandFields(Dictionary<string, string?> Texts, IFormFileCollection? Files);

/// <summary>Reads every command's fields, from a JSON body or a form, with the query on top.</summary>
internal static class CommandReader
{
    public const int MaxBodyBytes = 64 * 1024;

    // This name is copied for each field inside, so a long one could fill the memory.
    const int MaxGroupNameLength = 32;

    public static void UseCommands(this WebApplication app) =>
        app.Use(
            async (http, next) =>
            {
                var isCommand = http.Request.IsCommand() && http.GetEndpoint() is RouteEndpoint;
                var problem = isCommand ? await ReadFields(http) : null;
                if (problem is not null)
                {
                    await problem.ExecuteAsync(http);
                    return;
                }

                HandlerArguments.PrepareBody(http);
                await next(http);
            }
        );

    static async Task<Problem?> ReadFields(HttpContext http)
    {
        Dictionary<string, string?> fields = [];
        IFormFileCollection? files = null;
        try
        {
            if (http.Request.HasFormContentType)
            {
                var form = await http.Request.ReadFormAsync();
                AddPairs(fields, form);
                files = form.Files;
            }
            else
            {
                var json = await http.Request.ReadSignalsAsync();
                if (json is not null)
                {
                    AddJson(fields, json.Value);
                }
            }
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            var own = http.GetEndpoint()?.Metadata.GetMetadata<WhenTooLarge>();
            return own?.Problem()
                ?? new Problem(413, T("The request is too large: the limit is {max} KB.", MaxBodyBytes / 1024));
        }
        catch (JsonException)
        {
            return new Problem(
                400,
                T("The body must be a valid JSON object, nested at most {max} deep.", DatastarHttp.MaxJsonDepth)
            );
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            return new Problem(400, T("The body is cut short or is not a valid form."));
        }

        AddPairs(fields, http.Request.Query);
        http.Features.Set(new CommandFields(fields, files));
        return null;
    }

    static void AddPairs(Dictionary<string, string?> fields, IEnumerable<KeyValuePair<string, StringValues>> pairs)
    {
        foreach (var (name, values) in pairs)
        {
            var isOneValue = values.Count == 1 || values.Distinct().Count() == 1;
            fields[name] = isOneValue ? values[0] : null;
        }
    }

    static void AddJson(Dictionary<string, string?> fields, JsonElement json, string prefix = "")
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new JsonException();
        }

        foreach (var field in json.EnumerateObject())
        {
            var name = Readable(() => field.Name);
            if (name is null || field.Value.ValueKind == JsonValueKind.Null)
            {
                continue;
            }

            if (prefix == "" && field.Value.ValueKind == JsonValueKind.Object && name.Length <= MaxGroupNameLength)
            {
                // The fields of an object inside the body have names such as "keys.auth".
                AddJson(fields, field.Value, prefix: $"{name}.");
            }
            fields[prefix + name] = field.Value.ValueKind switch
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
