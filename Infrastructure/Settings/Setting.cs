using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace LivePages;

/// <summary>A property of an options class that has its whole name in a <see cref="ConfigurationKeyNameAttribute"/>.</summary>
internal sealed record Setting(string Name, PropertyInfo Property)
{
    public bool IsList => Property.PropertyType == typeof(string[]);

    public string Description => Property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    public static IEnumerable<Setting> In(Type options) =>
        from property in options.GetProperties()
        let key = property.GetCustomAttribute<ConfigurationKeyNameAttribute>()
        where key is not null
        select new Setting(key.Name, property);

    /// <param name="broken">The annotation that the value breaks, or null if it is not even of the right type.</param>
    public StartupException Refuse(string? value, ValidationAttribute? broken = null)
    {
        var range = Property.GetCustomAttribute<RangeAttribute>();
        var expected = broken is null or RangeAttribute ? DescribeType(range) : broken.FormatErrorMessage(Name);
        var isSecret = Property.IsDefined(typeof(PasswordPropertyTextAttribute));
        return new(
            isSecret
                ? $"The setting {Name} must be {expected}."
                : $"The setting {Name} is \"{value}\", but must be {expected}."
        );
    }

    string DescribeType(RangeAttribute? range)
    {
        var type = Property.PropertyType;
        if (range is { Minimum: int min, Maximum: int max })
        {
            return WholeNumber.Describe(min, max);
        }
        if (type.IsEnum)
        {
            return Values.Words(type);
        }

        return type == typeof(bool) ? "true or false" : $"a valid {type.Name}";
    }
}
