using RazorSlices;

namespace Games.Features.Chat;

/// <summary>Register one as a singleton to give each of a feature's pages a chat.</summary>
internal interface IChatHost
{
    /// <summary>The chat's routes are under <c>{RoutePrefix}/{id}/chat</c>.</summary>
    string RoutePrefix { get; }

    /// <summary>The refusal for an id that names no page.</summary>
    Refusal Unknown => new(RefusalKind.NotFound, T("There is nothing at this address."));

    /// <summary>Null if there is no such page.</summary>
    Task<ChatScope?> Find(string id);
}

/// <summary>Register one as a singleton to put something beside each message, such as a way to report it.</summary>
internal interface IMessageFlag
{
    RazorSlice For(string authorId, string room, long number);
}
