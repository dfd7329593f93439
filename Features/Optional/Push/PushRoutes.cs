using System.Buffers.Text;
using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;
using RazorSlices;

namespace Games.Features.Optional.Push;

internal static class PushRoutes
{
    const int MaxSubscriptions = 10;

    public static void MapPush(this IEndpointRouteBuilder routes)
    {
        routes.MapGet("/push", ShowPage);
        routes.MapGet("/push/key", ShowKey);
        routes.MapGet("/service-worker.js", ShowWorker).ShortCircuit();

        var subscriptions = routes.MapGroup("/push").RequireAuthorization(Policies.NoToken);
        subscriptions.MapGet("/subscriptions", List);
        subscriptions.MapPost("/subscriptions", Subscribe);
        subscriptions.MapDelete("/subscriptions", Unsubscribe).RequireAuthorization(Policies.Session);
    }

    static RazorSlice ShowPage() => PushPage.Create();

    static Ok<PushKey> ShowKey(PushSender sender) => TypedResults.Ok(new PushKey(sender.Keys.PublicKey));

    // The page for being offline is part of the worker, so the worker needs no cache and can never show an old game.
    static ContentHttpResult ShowWorker(AssetFiles assets, Templates templates)
    {
        var page = Encoding.UTF8.GetString(templates.Render(OfflinePage.Create()));
        var site = JsonSerializer.Serialize(new { offlinePage = page, icon = assets.Url("icon-192.png") });
        var script = Encoding.UTF8.GetString(assets.Content("push.worker.js"));
        return TypedResults.Text($"const site = {site};\n{script}", "text/javascript; charset=utf-8");
    }

    static async Task<Ok<OwnSubscriptions>> List(Visitor visitor, Database database)
    {
        var subscriptions = await database.Read(db => db.SubscriptionsOf(visitor.Id));
        return TypedResults.Ok(new OwnSubscriptions([.. subscriptions.Select(subscription => subscription.Endpoint)]));
    }

    static async Task<CommandResult> Subscribe(
        SubscribeRequest request,
        Visitor visitor,
        HttpContext http,
        IOptions<PushOptions> options,
        NoticePusher pusher,
        PushSchedule schedule,
        Database database,
        TimeProvider clock
    )
    {
        if (!Guests.TryIdentify(visitor, nickname: null, out _, out var noName))
        {
            return noName;
        }
        if (ProblemIn(request, options.Value) is { } problem)
        {
            return problem;
        }

        var subscription = new SubscriptionRow
        {
            Endpoint = request.Endpoint,
            PlayerId = visitor.Id,
            SessionId = visitor.SessionId,
            P256dh = request.P256dh,
            Auth = request.Auth,
            Site = $"https://{http.Request.Host.ToUriComponent()}",
            Language = Language.Current.Code,
            CreatedAt = clock.Now(),
        };

        // The player has seen these on the page where they subscribed.
        var seen = await pusher.NoticesOf(visitor.Id);
        await database.Write(db =>
        {
            db.SaveSubscription(subscription);
            db.DeleteOlderSubscriptions(visitor.Id, request.Endpoint, kept: MaxSubscriptions - 1);
            seen.Notices.ForEach(notice => db.ClaimNotice(request.Endpoint, notice.Id, clock.Now()));
        });
        schedule.LookAt(visitor.Id, at: 0);
        return CommandResult.Done();
    }

    static async Task<CommandResult> Unsubscribe(
        [FromBody] UnsubscribeRequest request,
        Visitor visitor,
        Database database
    )
    {
        await database.Write(db => db.DeleteSubscription(visitor.Id, request.Endpoint));
        return CommandResult.Done();
    }

    // Only a script reads these, so they stay in English.
    static Problem? ProblemIn(SubscribeRequest request, PushOptions options)
    {
        if (!options.Allows(request.Endpoint))
        {
            return Problem.BadField("endpoint", Verbatim("endpoint must be at a push service that this site uses."));
        }
        if (!IsPublicKey(request.P256dh))
        {
            return Problem.BadField("keys.p256dh", Verbatim("keys.p256dh must be a P-256 public key in base64url."));
        }
        if (!Base64Url.IsValid(request.Auth, out var length) || length != 16)
        {
            return Problem.BadField("keys.auth", Verbatim("keys.auth must be 16 bytes in base64url."));
        }
        return null;
    }

    static bool IsPublicKey(string text)
    {
        if (!Base64Url.IsValid(text) || Base64Url.DecodeFromChars(text) is not { Length: 65 } point || point[0] != 4)
        {
            return false;
        }
        try
        {
            var onCurve = new ECPoint { X = point[1..33], Y = point[33..] };
            using var key = ECDiffieHellman.Create(
                new ECParameters { Curve = ECCurve.NamedCurves.nistP256, Q = onCurve }
            );
            return true;
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    internal sealed record SubscribeRequest(
        [Endpoint] string Endpoint,
        [Display(Name = "keys.p256dh")] [RegularExpression(@"[\w=-]+")] string P256dh,
        [Display(Name = "keys.auth")] [RegularExpression(@"[\w=-]+")] string Auth
    );

    internal sealed record UnsubscribeRequest([Endpoint] string Endpoint);

    sealed class EndpointAttribute : RegularExpressionAttribute
    {
        public EndpointAttribute()
            : base("[!-~]{1,2000}") => ErrorMessage = "{0} must be a URL of at most 2,000 characters.";
    }
}

internal sealed record PushKey(string Key);

internal sealed record OwnSubscriptions(string[] Endpoints);
