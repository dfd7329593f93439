using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace LivePages;

/// <summary>One parameter of a request record. An endpoint has one in its metadata for each of its fields.</summary>
public sealed class RequestField
{
    readonly string name;
    readonly object? defaultValue;
    readonly bool isOptional;
    readonly bool keepsEmpty;
    readonly long min;
    readonly long max;
    readonly ValidationAttribute[] rules;

    internal RequestField(ParameterInfo parameter)
    {
        var nullableType = Nullable.GetUnderlyingType(parameter.ParameterType);
        Type = nullableType ?? parameter.ParameterType;
        name = parameter.GetCustomAttribute<DisplayAttribute>()?.Name
            ?? JsonNamingPolicy.CamelCase.ConvertName(parameter.Name!);
        defaultValue = parameter.HasDefaultValue ? parameter.DefaultValue : null;
        var isNullable = new NullabilityInfoContext().Create(parameter).WriteState != NullabilityState.NotNull;
        isOptional = parameter.HasDefaultValue || isNullable;

        // A checkbox that is not ticked sends nothing.
        if (Type == typeof(bool) && !isOptional)
        {
            isOptional = true;
            defaultValue = false;
        }

        keepsEmpty = parameter.IsDefined(typeof(KeepEmptyAttribute));
        var property = parameter.Member.DeclaringType!.GetProperty(parameter.Name!);
        rules =
        [
            .. parameter.GetCustomAttributes<ValidationAttribute>(),
            .. property?.GetCustomAttributes<ValidationAttribute>() ?? [],
        ];

        max = Type == typeof(int) ? int.MaxValue : long.MaxValue;
        if (rules.OfType<RangeAttribute>().FirstOrDefault() is { } range && IsNumber)
        {
            min = Convert.ToInt64(range.Minimum, CultureInfo.InvariantCulture);
            max = Convert.ToInt64(range.Maximum, CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Its type, or for a nullable number that of the number.</summary>
    public Type Type { get; }

    /// <summary>Its name in the request.</summary>
    public string Name => name;

    /// <summary>Whether it may be left out.</summary>
    public bool IsOptional => isOptional;

    /// <summary>What it is when it is left out.</summary>
    public object? DefaultValue => defaultValue;

    /// <summary>What a number may be.</summary>
    public (long Min, long Max) Range => (min, max);

    /// <summary>The parameter is a record of more fields.</summary>
    internal bool IsGroup => Type.IsClass && !Converter.CanConvertFrom(typeof(string));

    TypeConverter Converter => TypeDescriptor.GetConverter(Type);

    /// <summary>Whether it is a whole number.</summary>
    public bool IsNumber => Type == typeof(int) || Type == typeof(long);

    /// <summary>
    /// Reads a command's field whose name is known only at run time. It gives an empty text if the field was not sent,
    /// and null if it was not one value.
    /// </summary>
    public static string? TextOf(HttpContext http, string name) =>
        http.Features.Get<CommandFields>()!.Texts.GetValueOrDefault(name, "");

    /// <summary>Gives what is wrong with the field, or null.</summary>
    internal Problem? Read(CommandFields fields, out object? value)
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
            return Problem.BadField(name, T("{field} must be one value, in valid text.", name));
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
            if (!Keeps(rule, value))
            {
                return Problem.BadField(name, rule.FormatErrorMessage(name));
            }
        }
        return null;
    }

    // A range of whole numbers throws on a decimal that is too large for it.
    static bool Keeps(ValidationAttribute rule, object value)
    {
        try
        {
            return rule.IsValid(value);
        }
        catch (OverflowException)
        {
            return false;
        }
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

        if (Type.IsEnum)
        {
            return Values.FromWord(Type, text);
        }

        try
        {
            var value = Converter.ConvertFromInvariantString(text);
            return value is double number && !double.IsFinite(number) ? null : value;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            return null;
        }
    }

    // A ticked checkbox sends "on".
    static bool? ParseFlag(string text) =>
        text.ToLowerInvariant() switch
        {
            "true" or "on" => true,
            "false" => false,
            _ => null,
        };

    Problem Missing()
    {
        if (IsNumber)
        {
            return Problem.MissingNumber(name, min, max);
        }

        return Type.IsEnum ? Unreadable() : Problem.BadField(name, T("{field} is missing.", name));
    }

    Problem Unreadable()
    {
        if (IsNumber)
        {
            return Problem.BadNumber(name, min, max);
        }

        if (Type == typeof(bool))
        {
            return Problem.BadChoice(name, ["true", "false"]);
        }
        if (Type.IsEnum)
        {
            return Problem.BadChoice(name, Enum.GetNames(Type).Select(choice => choice.ToLowerInvariant()));
        }
        return Problem.BadField(name, T("{field} must be a valid {type}.", name, Type.Name));
    }
}
