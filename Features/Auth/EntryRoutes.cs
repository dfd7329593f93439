using Microsoft.AspNetCore.Http.HttpResults;
using RazorSlices;

namespace Games.Features.Auth;

/// <summary>The form at the door of a private site. <see cref="EntryGuard"/> leads visitors to it.</summary>
internal static class EntryRoutes
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/enter", ShowPage);
        routes.MapPost("/enter", Enter).AllowBanned();
    }

    static Results<RazorSlice, CommandResult> ShowPage(
        string? returnUrl,
        HttpRequest request,
        EntryGuard guard,
        SiteUrls urls
    )
    {
        if (guard.HasEntered(request))
        {
            return CommandResult.GoTo(urls.Local(returnUrl));
        }
        return EntryPage.Create(new AccountForm(urls.Local(returnUrl)));
    }

    static CommandResult Enter(
        EntryRequest request,
        Visitor visitor,
        HttpContext http,
        EntryGuard guard,
        FailedLogins failures,
        SiteUrls urls
    )
    {
        var form = new AccountForm(urls.Local(request.ReturnUrl));
        if (!guard.IsOn)
        {
            return CommandResult.GoTo(form.ReturnUrl);
        }
        // Each visitor's wrong codes count like wrong passwords for one name, so that a classroom's typing mistakes do not
        // add up. The limit for the whole address holds too, apart from the one for passwords.
        var address = $"{http.Address()} /enter";
        if (failures.Check(address, visitor.Id) is { } overLimit)
        {
            var tooMany = overLimit with
            {
                Text = T(
                    "Too many wrong codes. Try again in {minutes} min.",
                    Math.Ceiling(overLimit.RetryAfter!.Value.TotalMinutes)
                ),
            };
            return form.ShowIn(tooMany, "code", EntryPage.Create);
        }
        if (!guard.IsCode(request.Code))
        {
            failures.Add(address, visitor.Id);
            return form.ShowIn(Problem.BadField("code", T("That is not the entry code.")), "code", EntryPage.Create);
        }

        guard.Admit(http);
        return CommandResult.GoTo(form.ReturnUrl);
    }

    internal sealed record EntryRequest(string? ReturnUrl, string Code = "");
}
