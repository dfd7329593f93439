using System.ComponentModel.DataAnnotations;

namespace Games.Infrastructure.Commands;

/// <summary>
/// The base of a command's request record. Each parameter of the record is a field, under its name in camel case:
/// <list type="bullet">
/// <item>a number, which is never negative unless its <see cref="RangeAttribute"/> says so;</item>
/// <item>a bool, an enum, a string, or an uploaded <see cref="IFormFile"/>;</item>
/// <item>another record, whose parameters are fields of the same request.</item>
/// </list>
/// A number or an enum must be sent, unless it is nullable or has a default. Validation attributes and
/// <see cref="IValidatableObject"/> apply, and a handler runs only if all is valid.
/// </summary>
internal abstract record CommandRequest<TSelf>
    where TSelf : CommandRequest<TSelf>
{
    /// <summary>Minimal APIs call this by name.</summary>
    public static ValueTask<TSelf?> BindAsync(HttpContext http) => new((TSelf)RequestBinder.Bind(typeof(TSelf), http));
}

/// <summary>Gives a field another name than its parameter's.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class FieldNameAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>An id that the client made up, so that a repeat of its command can be known.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class ClientIdAttribute() : ValidationAttribute("{0} can be up to 64 printable characters.")
{
    public override bool IsValid(object? value) =>
        value is not string id || (id.Length <= 64 && !id.Any(char.IsControl));
}

/// <summary>
/// A form sends an empty string for a box that was left alone, so that counts as not sent. A field with this attribute
/// gets it as it is.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class KeepEmptyAttribute : Attribute;
