using System.Globalization;
using Games.Db;
using Games.Infrastructure.Sessions;

namespace Games.Infrastructure.Commands;

/// <summary>
/// A POST or DELETE: who sent it, and its fields. A handler reads every field that it needs and then checks
/// <see cref="Problem"/> once; until then, a field that was wrong reads as a harmless stand-in.
/// </summary>
/// <param name="fields">A null value was sent, but as something that is no text, number or boolean.</param>
internal sealed class Command(Visitor visitor, string address, IReadOnlyDictionary<string, string?> fields, IFormFileCollection? files)
{
    const int LongestToken = 64;

    public Visitor Visitor => visitor;

    public string Address => address;

    /// <summary>The first thing that was wrong with the fields read so far.</summary>
    public IResult? Problem { get; private set; }

    public static ValueTask<Command?> BindAsync(HttpContext http) => new(http.Features.Get<Command>());

    public string? Text(string name) =>
        !fields.TryGetValue(name, out var text) ? null : text ?? Refuse<string?>(name, $"{name} must be one value, in valid text.");

    /// <summary>An upload, or null if none was chosen. It is no larger than a request may be.</summary>
    public async Task<byte[]?> File(string name)
    {
        if (files?.GetFile(name) is not { } file) return null;
        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        return content.ToArray();
    }

    /// <summary>An id that the client made up, so that a repeat can be known.</summary>
    public string? Token(string name) => Given(name) is var token && (token?.Length > LongestToken || token?.Any(char.IsControl) == true)
        ? Refuse<string?>(name, $"{name} can be up to {LongestToken} printable characters.")
        : token;

    public int Number(string name, int least, int most) =>
        OptionalNumber(name, least, most) ?? Refuse<int>(name, $"{name} is missing; it is a whole number from {least} to {most}.");

    public int? OptionalNumber(string name, int least, int most) => (int?)OptionalLong(name, least, most);

    public long? OptionalLong(string name, long least, long most) =>
        Given(name) is not { } text ? null
        : long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number
        : Refuse<long?>(name, $"{name} must be a whole number from {least} to {most}.");

    /// <summary>False unless sent. A ticked checkbox sends "on".</summary>
    public bool Flag(string name) => Given(name)?.ToLowerInvariant() switch
    {
        null or "false" => false,
        "true" or "on" => true,
        _ => Refuse<bool>(name, $"{name} must be true or false."),
    };

    /// <param name="standard">What it is when not sent. Without one, it must be sent.</param>
    public T Choice<T>(string name, T? standard = null) where T : struct, Enum =>
        (Given(name) is { } word ? Values.FromWord<T>(word) : standard) ?? Refuse<T>(name, $"{name} must be {Values.Words(typeof(T))}.");

    /// <summary>The sender under the nickname that they sent, or the one they have. This stores nothing.</summary>
    public Player Player()
    {
        if (visitor.IsAccount) return visitor.Player;
        if (Text("nickname") is not { } typed)
        {
            if (visitor.Player is null) Problem ??= new Problem(401, "You have no name here yet, or were logged out. Type a nickname, or log in.");
            return visitor.Player ?? new Player(visitor.Id, "", PlayerKind.Guest);
        }

        var (name, fault) = Names.Nickname(typed);
        if (fault is not null) Refuse<string>("nickname", fault);
        return new Player(visitor.Id, name, PlayerKind.Guest);
    }

    /// <summary>Null also for an empty string, which a form sends for a box that was left alone.</summary>
    public string? Given(string name) => Text(name) is { Length: > 0 } text ? text : null;

    /// <summary>Notes what is wrong with a field, and gives the stand-in.</summary>
    public T Refuse<T>(string name, string detail)
    {
        Problem ??= new Problem(400, detail, name);
        return default!;
    }
}
