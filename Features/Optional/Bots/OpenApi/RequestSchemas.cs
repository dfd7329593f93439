using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Games.Features.Shared.Catalog;
using Microsoft.OpenApi;

namespace Games.Features.Optional.Bots.OpenApi;

/// <summary>A request record as a JSON schema, from the same fields that bind it.</summary>
internal static class RequestSchemas
{
    public static OpenApiSchema Of(List<RequestField> allFields, IEnumerable<GameChoice> choices)
    {
        // An upload has a text field of the same name for scripts.
        var fields = allFields.Where(field => field.Type != typeof(IFormFile)).ToList();
        var properties = fields.ToDictionary(field => field.Name, IOpenApiSchema (field) => Of(field));
        foreach (var choice in choices)
        {
            properties[choice.Field] = new OpenApiSchema
            {
                Type = JsonSchemaType.String,
                Default = choice.Usual,
                Enum = [.. choice.Options.Select(option => JsonValue.Create(option.Value))],
            };
        }
        return new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = properties,
            Required = fields.Where(IsRequired).Select(field => field.Name).ToHashSet(),
        };
    }

    // A text whose default is empty is bound all the same, so that its handler can refuse it in its own words.
    static bool IsRequired(RequestField field) => !field.IsOptional || field.DefaultValue is "";

    static OpenApiSchema Of(RequestField field)
    {
        var schema = new OpenApiSchema { Type = JsonSchemaType.String, Default = DefaultOf(field) };
        if (field.IsNumber)
        {
            schema.Type = JsonSchemaType.Integer;
            schema.Minimum = field.Range.Min.ToString(CultureInfo.InvariantCulture);
            schema.Maximum = field.Range.Max.ToString(CultureInfo.InvariantCulture);
        }
        else if (field.Type == typeof(bool))
        {
            schema.Type = JsonSchemaType.Boolean;
        }
        else if (field.Type.IsEnum)
        {
            schema.Enum = [.. Enum.GetNames(field.Type).Select(name => JsonValue.Create(name.ToLowerInvariant()))];
        }
        return schema;
    }

    static JsonNode? DefaultOf(RequestField field) =>
        field.DefaultValue switch
        {
            null or "" => null,
            Enum choice => choice.ToString().ToLowerInvariant(),
            var value => JsonSerializer.SerializeToNode(value),
        };
}
