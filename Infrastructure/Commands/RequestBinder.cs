using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace LivePages;

/// <summary>
/// Makes a request record from a command's fields. The framework's binder takes each parameter from one source, but
/// one route here serves a page's JSON, a plain form and a script's query alike, and a 400 must name its field.
/// </summary>
internal static class RequestBinder
{
    static readonly ConcurrentDictionary<Type, RequestShape> Shapes = new();

    /// <summary>All fields of a request record, those of the records inside it too.</summary>
    public static IEnumerable<RequestField> FieldsOf(Type type) =>
        RequestShape.Of(type).Fields.SelectMany(field => field.IsGroup ? FieldsOf(field.Type) : [field]);

    /// <summary>Adds to <paramref name="problems"/> whatever is wrong, and then gives null.</summary>
    public static object? Bind(Type type, CommandFields fields, List<Problem> problems)
    {
        var shape = Shapes.GetOrAdd(type, RequestShape.Of);
        var values = new object?[shape.Fields.Length];
        for (var at = 0; at < values.Length; at++)
        {
            var field = shape.Fields[at];
            if (field.IsGroup)
            {
                values[at] = Bind(field.Type, fields, problems);
                continue;
            }
            var problem = field.Read(fields, out values[at]);
            if (problem is not null)
            {
                problems.Add(problem);
            }
        }

        if (problems.Count > 0)
        {
            return null;
        }

        var request = shape.Constructor.Invoke(values);
        if (request is IValidatableObject validatable)
        {
            var errors = validatable.Validate(new ValidationContext(request));
            problems.AddRange(errors.Select(ToProblem));
        }
        return request;
    }

    static Problem ToProblem(ValidationResult error) =>
        error.MemberNames.FirstOrDefault() is { } field
            ? Problem.BadField(field, error.ErrorMessage!)
            : new Problem(400, error.ErrorMessage!);

    sealed record RequestShape(ConstructorInfo Constructor, RequestField[] Fields)
    {
        public static RequestShape Of(Type type)
        {
            if (type.GetConstructors() is not [var constructor] || IsList(type))
            {
                throw new StartupException(
                    $"{type.Name} cannot be read from a command. A request is a record with one constructor."
                );
            }

            var parameters = constructor.GetParameters();
            if (Array.Find(parameters, parameter => IsList(parameter.ParameterType)) is { } list)
            {
                throw new StartupException(
                    $"{type.Name}.{list.Name} cannot be read from a command. A field has one value, and is no list."
                );
            }

            var unfilled = type.GetProperties()
                .Where(property => property.CanWrite)
                .Select(property => property.Name)
                .Except(parameters.Select(parameter => parameter.Name), StringComparer.OrdinalIgnoreCase);
            if (unfilled.FirstOrDefault() is { } name)
            {
                throw new StartupException(
                    $"{type.Name}.{name} cannot be read from a command. Make it a parameter of the record."
                );
            }

            return new RequestShape(constructor, [.. parameters.Select(parameter => new RequestField(parameter))]);
        }

        static bool IsList(Type type) =>
            type != typeof(string) && type.IsAssignableTo(typeof(System.Collections.IEnumerable));
    }
}
