using System.ComponentModel.DataAnnotations;

namespace LivePages;

/// <summary>Marks a field as an id that the client made up, so that a repeat of its command can be known.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class ClientIdAttribute() : ValidationAttribute("{0} can be up to 64 printable characters.")
{
    /// <inheritdoc/>
    public override bool IsValid(object? value) =>
        value is not string id || (id.Length <= 64 && !id.Any(char.IsControl));
}

/// <summary>
/// A form sends an empty string for a box that was left alone, so that counts as not sent. A field with this attribute
/// gets it as it is.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class KeepEmptyAttribute : Attribute;
