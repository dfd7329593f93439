using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace Games.Infrastructure.Commands;

/// <summary>
/// Makes a <see cref="CommandRequest{TSelf}"/> from a command's fields. The framework's binding cannot: it takes each
/// parameter from one source, where we take JSON, a form and the query alike, and its errors do not name the cause.
/// </summary>
internal static class RequestBinder
{
    static readonly ConcurrentDictionary<Type, RequestShape> Shapes = new();

    /// <summary>
    /// A binder cannot answer a request, so it leaves its first problem for <see cref="RefuseInvalidRequest"/>.
    /// </summary>
    public static object Bind(Type type, HttpContext http)
    {
        List<Problem> problems = [];
        var request = Bind(type, http.Features.Get<CommandFields>()!, problems);
        if (problems.Count > 0)
        {
            http.Features.Set(new InvalidRequest(problems[0]));
        }

        return request;
    }

    /// <summary>The endpoint filter that keeps an invalid request from its handler.</summary>
    public static ValueTask<object?> RefuseInvalidRequest(
        EndpointFilterInvocationContext context,
        EndpointFilterDelegate next
    )
    {
        var invalid = context.HttpContext.Features.Get<InvalidRequest>();
        return invalid is null ? next(context) : new(invalid.Problem);
    }

    /// <summary>All fields of a request record, those of the records inside it too.</summary>
    public static IEnumerable<RequestField> FieldsOf(Type type) =>
        RequestShape.Of(type).Fields.SelectMany(field => field.IsGroup ? FieldsOf(field.Type) : [field]);

    static object Bind(Type type, CommandFields fields, List<Problem> problems)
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

        var request = shape.Constructor.Invoke(values);
        if (problems.Count == 0 && request is IValidatableObject validatable)
        {
            var errors = validatable.Validate(new ValidationContext(request));
            problems.AddRange(errors.Select(error => Problem.BadField(error.MemberNames.First(), error.ErrorMessage!)));
        }
        return request;
    }

    sealed record InvalidRequest(Problem Problem);

    sealed record RequestShape(ConstructorInfo Constructor, RequestField[] Fields)
    {
        public static RequestShape Of(Type type)
        {
            var constructor = type.GetConstructors().Single();
            return new RequestShape(
                constructor,
                [.. constructor.GetParameters().Select(parameter => new RequestField(parameter))]
            );
        }
    }
}
