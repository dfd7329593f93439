using RazorSlices;

namespace Games.Features.Auth;

/// <summary>Register one as a singleton to put another way in under the form for logging in.</summary>
/// <param name="Render">Is given the URL that logging in leads to.</param>
internal sealed record LoginAddition(Func<string, RazorSlice> Render);
