using System.Globalization;
using Microsoft.AspNetCore.Localization;

namespace LivePages;

/// <summary>Gives each request the language that its visitor has chosen, or else that of their browser.</summary>
internal static class RequestLanguage
{
    const string Cookie = "language";

    public static void AddLanguages(this IServiceCollection services, AppInfo app)
    {
        services.AddSingleton(Language.English);
        foreach (var language in Language.AllOf(app.Assembly))
        {
            services.AddSingleton(language);
        }
    }

    /// <summary>An app that has only English gets neither the middleware nor the route.</summary>
    public static void UseLanguages(this WebApplication app)
    {
        var languages = app.Services.GetServices<Language>().ToDictionary(language => language.Culture);
        if (languages.Count == 1)
        {
            return;
        }
        app.UseRequestLocalization(OptionsFor([.. languages.Keys]));
        app.Use(
            (http, next) =>
            {
                Language.Current = languages[CultureInfo.CurrentUICulture];

                // A stream is served after the middleware has returned, and finds its language here.
                http.Features.Set(Language.Current);
                return next(http);
            }
        );
        app.MapPost("/language", Choose).AllowBanned();
    }

    // Only the culture of the words follows the visitor. The one that parses stays invariant.
    static RequestLocalizationOptions OptionsFor(List<CultureInfo> cultures) =>
        new()
        {
            DefaultRequestCulture = new RequestCulture(CultureInfo.InvariantCulture, Language.English.Culture),
            SupportedCultures = null,
            SupportedUICultures = cultures,
            RequestCultureProviders =
            [
                new CookieRequestCultureProvider { CookieName = Cookie },
                new AcceptLanguageHeaderRequestCultureProvider { MaximumAcceptLanguageHeaderValuesToTry = 10 },
            ],
        };

    static CommandResult Choose(LanguageRequest request, IEnumerable<Language> languages, HttpContext http)
    {
        var chosen = languages.FirstOrDefault(language =>
            language.Code.Equals(request.Lang, StringComparison.OrdinalIgnoreCase)
        );
        if (chosen is null)
        {
            return Problem.BadChoice("lang", languages.Select(language => language.Code));
        }
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = http.Request.IsHttps,
            MaxAge = TimeSpan.FromDays(400),
        };
        var value = CookieRequestCultureProvider.MakeCookieValue(new RequestCulture(chosen.Culture));
        http.Response.Cookies.Append(Cookie, value, options);
        return CommandResult.Done();
    }

    sealed record LanguageRequest(string Lang);
}
