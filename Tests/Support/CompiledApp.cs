using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Games.Tests.Support;

/// <summary>
/// The compiled program, where no alias or global using can hide a dependency. Types are picked by a pattern for the
/// start of their full name. A template counts as a type in its folder's namespace.
/// </summary>
internal static class CompiledApp
{
    const string TemplatePrefix = "AspNetCoreGeneratedDocument.";

    public static ModuleDefinition Module { get; } = ModuleDefinition.ReadModule(typeof(Table).Assembly.Location);

    public static IEnumerable<string> UsesOf(string used, string users) =>
        from type in Types(users)
        from name in NamesUsedBy(type)
        where Regex.IsMatch(name, $"^({used})")
        select $"{NameOf(type)} uses {name}";

    /// <summary>The types that have this text in a string of their code.</summary>
    public static IEnumerable<string> TypesWithText(string text, string among) =>
        from type in Types(among)
        where Instructions(type).Any(step => step.Operand is string literal && literal.Contains(text))
        select NameOf(type);

    public static IEnumerable<MethodReference> Calls() =>
        Module.GetTypes().SelectMany(Instructions).Select(step => step.Operand).OfType<MethodReference>();

    /// <summary>The other features that each feature uses.</summary>
    public static ILookup<string, string> FeatureUses()
    {
        var uses =
            from type in Types(@"Games\.Features\.\w+\.")
            from name in NamesUsedBy(type)
            where name.StartsWith("Games.Features.", StringComparison.Ordinal)
            select (User: FeatureOf(NameOf(type)), Used: FeatureOf(name));
        return uses.Distinct().Where(use => use.User != use.Used).ToLookup(use => use.User, use => use.Used);
    }

    /// <summary>Which of a library's types use which others. A nested type counts as the one around it.</summary>
    public static IEnumerable<(string User, string Used)> UsesInside(System.Reflection.Assembly library)
    {
        static string OuterName(string fullName) => fullName.Split('/', '`')[0].Split('.')[^1];

        return from type in ModuleDefinition.ReadModule(library.Location).GetTypes()
            from name in NamesUsedBy(type)
            where name.StartsWith($"{library.GetName().Name}.", StringComparison.Ordinal)
            select (OuterName(type.FullName), OuterName(name));
    }

    static List<TypeDefinition> Types(string pattern)
    {
        var types = Module.GetTypes().Where(type => Regex.IsMatch(NameOf(type), $"^({pattern})")).ToList();
        Assert.NotEmpty(types);
        return types;
    }

    static string NameOf(TypeReference type)
    {
        var name = type.GetElementType().FullName;
        var isTemplate = name.StartsWith($"{TemplatePrefix}Features_", StringComparison.Ordinal);
        return isTemplate ? name.Replace(TemplatePrefix, "Games.").Replace("__", "_").Replace('_', '.') : name;
    }

    static string FeatureOf(string typeName) =>
        typeName.Split('.').Skip(2).First(folder => folder is not ("Shared" or "Optional" or "Hosting"));

    static IEnumerable<Instruction> Instructions(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);

    static IEnumerable<string> NamesUsedBy(TypeDefinition type)
    {
        List<TypeReference?> used = [type.BaseType];
        used.AddRange(type.Fields.Select(field => field.FieldType));
        used.AddRange(type.Methods.Select(method => method.ReturnType));
        used.AddRange(
            type.Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType)
        );
        foreach (var operand in Instructions(type).Select(step => step.Operand))
        {
            used.Add(operand as TypeReference ?? (operand as MemberReference)?.DeclaringType);
            used.AddRange((operand as GenericInstanceMethod)?.GenericArguments ?? []);
        }
        return used.OfType<TypeReference>().SelectMany(WithArguments).Select(NameOf).Distinct();
    }

    static IEnumerable<TypeReference> WithArguments(TypeReference type) =>
        type is GenericInstanceType generic ? [type, .. generic.GenericArguments.SelectMany(WithArguments)] : [type];
}
