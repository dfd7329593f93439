using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace LivePages;

/// <summary>A rule that changed a record in place would be acknowledged and never stored, so no such type is taken.</summary>
internal static class Immutability
{
    public static void Check(Type record) => Check(record, record.Name, seen: []);

    static void Check(Type type, string path, HashSet<Type> seen)
    {
        if (!seen.Add(type))
        {
            return;
        }
        if (IsChangeableCollection(type))
        {
            throw Refuse(path, "an ImmutableList, ImmutableDictionary or IReadOnlyList");
        }

        foreach (var part in type.GetGenericArguments())
        {
            Check(part, path, seen);
        }

        var isTheFrameworks = type.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
        foreach (var property in isTheFrameworks ? [] : type.GetProperties().Where(property => property.CanWrite))
        {
            if (!IsInitOnly(property) && !type.IsValueType)
            {
                throw Refuse($"{path}.{property.Name}", "init in place of set");
            }

            Check(property.PropertyType, $"{path}.{property.Name}", seen);
        }
    }

    static bool IsChangeableCollection(Type type) =>
        type.IsArray
        || type.IsAssignableTo(typeof(IEnumerable))
            && type.Namespace is "System.Collections.Generic" or "System.Collections.Concurrent"
            && !type.Name.StartsWith("IReadOnly", StringComparison.Ordinal)
            && !type.Name.StartsWith("IEnumerable", StringComparison.Ordinal);

    static bool IsInitOnly(PropertyInfo property) =>
        property.SetMethod!.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit));

    static StartupException Refuse(string path, string remedy) =>
        new($"{path} can be changed in place, but a stored record must be immutable. Use {remedy}.");
}
