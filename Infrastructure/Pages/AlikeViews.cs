using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace LivePages;

/// <summary>
/// Compares views by all that is in them. A record's own equality would tell two equal lists apart, and its JSON might
/// leave out something that a template shows.
/// </summary>
internal sealed class AlikeViews : IEqualityComparer<object>
{
    // Deeper than this, objects are alike only if they are the same one. That also ends a cycle.
    const int MaxDepth = 8;

    static readonly ConcurrentDictionary<Type, FieldInfo[]> FieldsByType = new();

    public new bool Equals(object? x, object? y) => AreAlike(x, y, depth: 0);

    public int GetHashCode(object obj) => HashOf(obj, depth: 0);

    static bool AreAlike(object? first, object? second, int depth)
    {
        if (ReferenceEquals(first, second))
        {
            return true;
        }
        if (first is null || first.GetType() != second?.GetType() || depth == MaxDepth)
        {
            return false;
        }
        if (IsPlain(first))
        {
            return first.Equals(second);
        }

        var firstParts = PartsOf(first);
        var secondParts = PartsOf(second);
        return firstParts.Count == secondParts.Count
            && firstParts.Zip(secondParts).All(pair => AreAlike(pair.First, pair.Second, depth + 1));
    }

    static int HashOf(object? value, int depth)
    {
        if (value is null || depth == MaxDepth)
        {
            return 0;
        }

        return IsPlain(value)
            ? value.GetHashCode()
            : PartsOf(value).Aggregate(0, (hash, part) => HashCode.Combine(hash, HashOf(part, depth + 1)));
    }

    static bool IsPlain(object value) => value is string or Enum or Delegate or Type || value.GetType().IsPrimitive;

    static List<object?> PartsOf(object value)
    {
        var type = value.GetType();

        // Another enumerable, such as a grouping, may hold more than its items.
        var isCollection =
            type.IsArray || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;
        if (isCollection && value is IEnumerable items)
        {
            return [.. items];
        }

        return [.. FieldsByType.GetOrAdd(type, AllFieldsOf).Select(field => field.GetValue(value))];
    }

    static FieldInfo[] AllFieldsOf(Type type)
    {
        var own = type.GetFields(
            BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly
        );
        return type.BaseType is null ? own : [.. own, .. AllFieldsOf(type.BaseType)];
    }
}
