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
            problems.AddRange(errors.Select(error => Problem.BadField(error.MemberNames.First(), error.ErrorMessage!)));
        }
        return request;
    }

    sealed record RequestShape(ConstructorInfo Constructor, RequestField[] Fields)
    {
        public static RequestShape Of(Type type)
        {
            if (
                type.GetConstructors() is not [var constructor]
                || type.IsAssignableTo(typeof(System.Collections.IEnumerable))
            )
            {
                throw new InvalidOperationException(
                    $"{type.Name} cannot be read from a command: a request is a record of plain fields."
                );
            }

            return new RequestShape(
                constructor,
                [.. constructor.GetParameters().Select(parameter => new RequestField(parameter))]
            );
        }
    }
}
