using System.Reflection;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Games.Features.Optional.Bots.OpenApi;

/// <summary>
/// The framework's schemas say what it could read into a record. Ours are only ever written, so this makes them say
/// what is written.
/// </summary>
internal static class ReplySchemas
{
    static readonly ILookup<string, Type> TypesByName = typeof(ReplySchemas)
        .Assembly.GetTypes()
        .ToLookup(type => type.Name);

    /// <summary>Records of one name are told apart by their folders.</summary>
    public static string? NameOf(JsonTypeInfo json)
    {
        var name = OpenApiOptions.CreateDefaultSchemaReferenceId(json);
        var isShared = name is not null && TypesByName[json.Type.Name].Count() > 1;
        return isShared ? json.Type.Namespace!.Split('.')[^1] + name : name;
    }

    public static Task Correct(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        // The framework would read a number in quotes too.
        if (schema.Type?.HasFlag(JsonSchemaType.Integer) == true)
        {
            schema.Type &= ~JsonSchemaType.String;
            schema.Pattern = null;
        }

        if (context.JsonTypeInfo.Kind == JsonTypeInfoKind.Object)
        {
            var properties = context.JsonTypeInfo.Properties;
            schema.Required = properties.Where(IsAlwaysWritten).Select(property => property.Name).ToHashSet();
        }

        // The framework leaves this out for a record inside a record.
        if (context.JsonPropertyInfo is { IsGetNullable: true } part && IsAlwaysWritten(part))
        {
            schema.Type |= JsonSchemaType.Null;
        }
        if (context.JsonPropertyInfo is { } list && HasNullItems(list))
        {
            schema.Items = new OpenApiSchema
            {
                OneOf = [schema.Items!, new OpenApiSchema { Type = JsonSchemaType.Null }],
            };
        }

        return Task.CompletedTask;
    }

    static bool IsAlwaysWritten(JsonPropertyInfo property) =>
        property.AttributeProvider?.IsDefined(typeof(JsonIgnoreAttribute), inherit: true) != true;

    static bool HasNullItems(JsonPropertyInfo property)
    {
        var nullability = new NullabilityInfoContext().Create((PropertyInfo)property.AttributeProvider!);
        var items = nullability.ElementType ?? nullability.GenericTypeArguments.FirstOrDefault();
        return items is { ReadState: NullabilityState.Nullable, Type.IsValueType: false };
    }
}

/// <summary>A refusal, as the library writes it for a script.</summary>
/// <param name="Field">The field that was wrong.</param>
internal sealed record ProblemReply(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string Type,
    string Title,
    int Status,
    string Detail,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string Field
);
