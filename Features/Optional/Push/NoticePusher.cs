using System.Data;
using Games.Features.Shared.Notices;
using Microsoft.Extensions.Options;

namespace Games.Features.Optional.Push;

/// <summary>Pushes a player's notices to those of their browsers that have not had them yet.</summary>
internal sealed class NoticePusher(
    Database database,
    IEnumerable<INoticeSource> sources,
    PushSender sender,
    IOptions<PushOptions> options,
    SteadyClock clock
)
{
    // Another node may still hold a notice that has just gone, and must not find it unclaimed.
    const int RememberForMs = 60_000;

    static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(5);
    static readonly TimeSpan LongestWait = TimeSpan.FromHours(1);

    /// <summary>Gives the time at which to come back to this player, if there is one.</summary>
    public async Task<long?> PushTo(string playerId, CancellationToken stopping)
    {
        var subscriptions = await database.Read(db => db.SubscriptionsOf(playerId));
        subscriptions.RemoveAll(subscription => !options.Value.Allows(subscription.Endpoint));
        if (subscriptions.Count == 0)
        {
            return null;
        }

        var list = await NoticesOf(playerId);
        var retries = await Task.WhenAll(
            subscriptions.Select(subscription => PushToBrowser(subscription, list.Notices, stopping))
        );

        // Min passes over the nulls.
        return retries.Append(list.NextAt).Min();
    }

    /// <summary>The notices that are worth a push.</summary>
    public async Task<NoticeList> NoticesOf(string playerId)
    {
        var lists = await Task.WhenAll(sources.Select(source => source.Read(playerId, pageId: "")));
        var notices = lists.SelectMany(list => list.Notices).Where(notice => notice.WhenAway is not null);
        return new NoticeList([.. notices], Subjects: []) { NextAt = lists.Min(list => list.NextAt) };
    }

    /// <summary>Gives the time at which to try again, if its service cannot take them all now.</summary>
    async Task<long?> PushToBrowser(SubscriptionRow subscription, List<Notice> notices, CancellationToken stopping)
    {
        if (subscription.WaitUntil > clock.Now())
        {
            return subscription.WaitUntil;
        }

        var pushedIds = await database.Read(db => db.PushedNoticeIds(subscription.Endpoint));
        var goneIds = pushedIds.Except(notices.Select(notice => notice.Id)).ToList();
        foreach (var notice in notices.Where(notice => !pushedIds.Contains(notice.Id)))
        {
            var isOurs = await database.Write(db => Claim(db, subscription, notice, goneIds));
            if (!isOurs)
            {
                continue;
            }

            var (delivery, retryAfter) = await sender.Send(subscription, notice, stopping);
            if (delivery == Delivery.Gone)
            {
                await database.Write(db => db.DeleteSubscription(subscription.PlayerId, subscription.Endpoint));
                return null;
            }
            if (delivery == Delivery.TryLater)
            {
                return await BackOff(subscription, notice, retryAfter);
            }
            if (subscription.Failures > 0)
            {
                await database.Write(db => db.SetBackOff(subscription.Endpoint, failures: 0, waitUntil: 0));
            }
        }
        return null;
    }

    bool Claim(IDbConnection db, SubscriptionRow subscription, Notice notice, List<string> goneIds)
    {
        foreach (var id in goneIds)
        {
            db.ForgetNotice(subscription.Endpoint, id, pushedBefore: clock.Now() - RememberForMs);
        }
        return db.ClaimNotice(subscription.Endpoint, notice.Id, clock.Now());
    }

    // The notice is read again after the wait, so one that is out of date by then is never sent.
    async Task<long> BackOff(SubscriptionRow subscription, Notice notice, TimeSpan? retryAfter)
    {
        var doubledMs = FirstWait.TotalMilliseconds * Math.Pow(2, subscription.Failures);
        var ownWaitMs = Math.Min(doubledMs, LongestWait.TotalMilliseconds);
        var waitUntil = clock.Now() + (long)Math.Max(ownWaitMs, retryAfter?.TotalMilliseconds ?? 0);
        await database.Write(db =>
        {
            db.ForgetNotice(subscription.Endpoint, notice.Id);
            db.SetBackOff(subscription.Endpoint, subscription.Failures + 1, waitUntil);
        });
        return waitUntil;
    }
}
