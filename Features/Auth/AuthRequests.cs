using Games.Infrastructure.Commands;

namespace Games.Features.Auth;

// These have no validation attributes. Their handlers check them, because a form shows all its errors at once.

internal sealed record RegisterRequest(
    string? ReturnUrl,
    string Username = "",
    string Password = "",
    string Confirm = "",
    bool Bot = false
) : CommandRequest<RegisterRequest>;

internal sealed record LogInRequest(string? ReturnUrl, string Username = "", string Password = "")
    : CommandRequest<LogInRequest>;

internal sealed record LogOutRequest(string? ReturnUrl) : CommandRequest<LogOutRequest>;

internal sealed record ChangePasswordRequest(string Password = "", string NewPassword = "")
    : CommandRequest<ChangePasswordRequest>;

internal sealed record DeleteAccountRequest(string Password = "") : CommandRequest<DeleteAccountRequest>;
