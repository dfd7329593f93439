using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Games.Features.Shared.Notices;
using Lib.Net.Http.WebPush;
using Lib.Net.Http.WebPush.Authentication;
using Microsoft.Extensions.Caching.Memory;

namespace Games.Features.Optional.Push;

internal enum Delivery
{
    Taken,

    /// <summary>The browser has given the subscription up.</summary>
    Gone,

    /// <summary>The service is busy, down or out of reach.</summary>
    TryLater,

    /// <summary>The service will never take this push.</summary>
    Refused,
}

/// <summary>Hands one notice to one browser's push service. The library encrypts it (RFC 8291) and signs for us (RFC 8292).</summary>
internal sealed class PushSender(
    Database database,
    IEnumerable<Language> languages,
    TimeProvider clock,
    ILogger<PushSender> log
) : IDisposable
{
    // Every service takes 4,096 bytes, of which encrypting uses 103. A name can be longer than that.
    const int MaxBodyLength = 300;

    static readonly JsonSerializerOptions Compact = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    // A token lasts for twelve hours, and Apple asks for a new one at most once an hour.
    static readonly TimeSpan TokenReuse = TimeSpan.FromHours(6);

    readonly MemoryCache tokens = new(new MemoryCacheOptions());
    readonly HttpClient http = new(new NoRedirectHandler()) { Timeout = TimeSpan.FromSeconds(5) };

    /// <summary>The site's keys. <see cref="LoadKeys"/> sets them before the first request.</summary>
    public VapidKeys Keys { get; private set; } = null!;

    /// <summary>The first start makes the keys. Later starts, and other nodes, find them in the database.</summary>
    public async Task LoadKeys() => Keys = await database.Write(db => db.KeepFirstVapidKeys(NewKeys()));

    /// <returns>With it, how long the service has asked us to wait, if it has.</returns>
    public async Task<(Delivery Delivery, TimeSpan? RetryAfter)> Send(
        SubscriptionRow to,
        Notice notice,
        CancellationToken stopping
    )
    {
        Language.Current = languages.FirstOrDefault(language => language.Code == to.Language) ?? Language.English;
        var subscription = new PushSubscription { Endpoint = to.Endpoint };
        subscription.SetKey(PushEncryptionKeyName.P256DH, to.P256dh);
        subscription.SetKey(PushEncryptionKeyName.Auth, to.Auth);
        using var authentication = AuthenticationFor(to);
        var client = new PushServiceClient(http) { AutoRetryAfter = false };
        try
        {
            await client.RequestPushMessageDeliveryAsync(subscription, MessageOf(notice), authentication, stopping);
            return (Delivery.Taken, null);
        }
        catch (PushServiceClientException answer)
        {
            var retryAfter = answer.Headers?.RetryAfter;
            return (DeliveryOf(answer.StatusCode, to), retryAfter?.Delta ?? retryAfter?.Date - clock.GetUtcNow());
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return (Delivery.TryLater, null);
        }
    }

    public void Dispose()
    {
        http.Dispose();
        tokens.Dispose();
    }

    static VapidKeys NewKeys()
    {
        using var pair = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var parameters = pair.ExportParameters(includePrivateParameters: true);
        byte[] uncompressedPoint = [4, .. parameters.Q.X!, .. parameters.Q.Y!];
        return new VapidKeys(Base64Url.EncodeToString(uncompressedPoint), Base64Url.EncodeToString(parameters.D));
    }

    static PushMessage MessageOf(Notice notice)
    {
        var content = new
        {
            title = notice.WhenAway!.Title.ToString(),
            body = string.Concat(notice.Text.ToString().EnumerateRunes().Take(MaxBodyLength)),
            url = notice.Url,
        };
        return new PushMessage(JsonSerializer.Serialize(content, Compact))
        {
            // A newer push of one topic replaces an older one. The service can read this, so it must not be the game's id.
            Topic = Base64Url.EncodeToString(SHA256.HashData(Encoding.UTF8.GetBytes(notice.Url)).AsSpan(0, 24)),
            TimeToLive = (int)notice.WhenAway.Lifetime.TotalSeconds,
            Urgency = PushMessageUrgency.High,
        };
    }

    Delivery DeliveryOf(HttpStatusCode status, SubscriptionRow to)
    {
        var delivery = (int)status switch
        {
            >= 200 and < 300 => Delivery.Taken,
            404 or 410 => Delivery.Gone,
            429 or >= 500 => Delivery.TryLater,
            _ => Delivery.Refused,
        };
        if (delivery == Delivery.Refused)
        {
            log.LogWarning("{Service} refused a push with {Status}", new Uri(to.Endpoint).Host, (int)status);
        }
        return delivery;
    }

    // The library would sign for the service's host without its port, so it is given the token for the whole origin.
    VapidAuthentication AuthenticationFor(SubscriptionRow to)
    {
        var audience = new Uri(to.Endpoint).GetLeftPart(UriPartial.Authority);
        var authentication = new VapidAuthentication(Keys.PublicKey, Keys.PrivateKey) { Subject = to.Site };
        var token = tokens.GetOrCreate((to.Site, audience), entry =>
        {
            entry.AbsoluteExpirationRelativeToNow = TokenReuse;
            var header = authentication.GetVapidSchemeAuthenticationHeaderValueParameter(audience);
            return header["t=".Length..header.IndexOf(',')];
        });
        authentication.TokenCache = new GivenToken(token!);
        return authentication;
    }

    sealed class GivenToken(string token) : IVapidTokenCache
    {
        public string Get(string audience) => token;

        public void Put(string audience, DateTimeOffset expiration, string token) { }
    }

    /// <summary>Follows no redirect, and sends each body with its length, where the library would send it in chunks.</summary>
    sealed class NoRedirectHandler()
        : DelegatingHandler(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                MaxConnectionsPerServer = 50,
            }
        )
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            await request.Content!.LoadIntoBufferAsync(cancellationToken);
            var response = await base.SendAsync(request, cancellationToken);

            // The library does not dispose the response, so reading it is what frees the connection.
            await response.Content.LoadIntoBufferAsync(maxBufferSize: 64 * 1024, cancellationToken);
            return response;
        }
    }
}
