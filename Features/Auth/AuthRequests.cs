namespace Games.Features.Auth;

// These have no validation attributes. Their handlers check them, because a form shows all its errors at once.

internal sealed record RegisterRequest(
    string? ReturnUrl,
    string Username = "",
    string Password = "",
    string Confirm = "",
    bool Bot = false
);

internal sealed record LogInRequest(string? ReturnUrl, string Username = "", string Password = "");

internal sealed record LogOutRequest(string? ReturnUrl);

internal sealed record ChangePasswordRequest(string Password = "", string NewPassword = "");

internal sealed record DeleteAccountRequest(string Password = "");
