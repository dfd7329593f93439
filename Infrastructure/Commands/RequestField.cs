using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Games.Db;

namespace Games.Infrastructure.Commands;

/// <summary>One parameter of a request record, and how its value is read from text.</summary>
internal sealed class RequestField
{
    readonly string name;
    readonly object? defaultValue;
    readonly bool isOptional;
    readonly bool keepsEmpty;
    readonly long min;
    readonly long max;
    readonly ValidationAttribute[] rules;

    public RequestField(ParameterInfo parameter)
    {
        var nullableType = Nullable.GetUnderlyingType(parameter.ParameterType);
        Type = nullableType ?? parameter.ParameterType;
        name = parameter.GetCustomAttribute<FieldNameAttribute>()?.Name
            ?? JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
        defaultValue = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        isOptional = parameter.HasDefaultValue || nullableType is not null || !(IsNumber || Type.IsEnum);
        keepsEmpty = parameter.IsDefined(typeof(KeepEmptyAttribute));
        rules = [.. parameter.GetCustomAttributes<ValidationAttribute>()];

        max = Type == typeof(int) ? int.MaxValue : long.MaxValue;
        if (parameter.GetCustomAttribute<RangeAttribute>() is { } range)
        {
            min = Convert.ToInt64(range.Minimum, CultureInfo.InvariantCulture);
            max = Convert.ToInt64(range.Maximum, CultureInfo.InvariantCulture);
        }
    }

    public Type Type { get; }
    public string Name => name;
    public bool IsOptional => isOptional;
    public object? DefaultValue => defaultValue;

    /// <summary>What a number may be.</summary>
    public (long Min, long Max) Range => (min, max);

    /// <summary>The parameter is a record of more fields.</summary>
    public bool IsGroup => Type.IsClass && Type != typeof(string);

    public bool IsNumber => Type == typeof(int) || Type == typeof(long);

    /// <summary>Gives what is wrong with the field, or null.</summary>
    public Problem? Read(CommandFields fields, out object? value)
    {
        value = defaultValue;
        if (Type == typeof(IFormFile))
        {
            value = fields.Files?.GetFile(name);
            return null;
        }

        var isSent = fields.Texts.TryGetValue(name, out var text);
        if (isSent && text is null)
        {
            return Problem.BadField(name, $"{name} must be one value, in valid text.");
        }

        if (text is null || (text == "" && !keepsEmpty))
        {
            return isOptional ? null : Missing();
        }

        value = Parse(text);
        if (value is null)
        {
            return Unreadable();
        }

        foreach (var rule in rules)
        {
            if (!rule.IsValid(value))
            {
                return Problem.BadField(name, rule.FormatErrorMessage(name));
            }
        }
        return null;
    }

    object? Parse(string text)
    {
        if (Type == typeof(int))
        {
            return (int?)WholeNumber.Parse(text, min, max);
        }

        if (Type == typeof(long))
        {
            return WholeNumber.Parse(text, min, max);
        }

        if (Type == typeof(bool))
        {
            return ParseFlag(text);
        }

        return Type.IsEnum ? Values.FromWord(Type, text) : text;
    }

    // A ticked checkbox sends "on".
    static bool? ParseFlag(string text) =>
        text.ToLowerInvariant() switch
        {
            "true" or "on" => true,
            "false" => false,
            _ => null,
        };

    Problem Missing() => IsNumber ? Problem.MissingNumber(name, min, max) : Unreadable();

    Problem Unreadable()
    {
        if (IsNumber)
        {
            return Problem.BadNumber(name, min, max);
        }

        var choices = Type.IsEnum ? Values.Words(Type) : "true or false";
        return Problem.BadField(name, $"{name} must be {choices}.");
    }
}
