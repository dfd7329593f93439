using System.Text.Json;

namespace Games.Tests.Features;

public class PushPageTests
{
    // Chromium can reach no push service here, so the page gets a subscription to ours.
    const string StandInForTheService = """
        const made = SUBSCRIPTION;
        const subscription = { ...made, toJSON: () => made, unsubscribe: async () => sessionStorage.removeItem("on") };
        PushManager.prototype.getSubscription = async () => sessionStorage.getItem("on") ? subscription : null;
        PushManager.prototype.subscribe = async () => { sessionStorage.setItem("on", "yes"); return subscription; };
        Object.defineProperty(Notification, "permission", { value: "default" });
        Notification.requestPermission = async () => "granted";
        """;

    [Fact]
    public async Task Push_is_offered_while_waiting_for_a_friend_and_can_be_turned_off()
    {
        using var service = await PushService.Start();
        await using var site = await Site.StartInRealTime(service.Flags);
        var browser = await service.NewBrowser();
        await using var host = await Person.Arrive(site, "host", "/", Person.OnLocalhost(site));
        await host.Context.AddInitScriptAsync(
            StandInForTheService.Replace("SUBSCRIPTION", browser.Subscription.ToJsonString())
        );
        await host.Find("push-switch").Number(0);

        await host.StartGame();
        await host.Presses("Notify me when they come");
        await host.Sees("You will be notified");
        Assert.Equal(1, await site.Count("push_subscriptions"));

        await host.Page.GotoAsync("/push");
        await host.Presses("Turn notifications off");
        await host.Sees("Turn notifications on");
        Assert.Equal(0, await site.Count("push_subscriptions"));
    }

    [Fact]
    public async Task A_tap_that_fails_can_be_tried_again()
    {
        const string failOnce = """
            () => {
              const { subscribe } = PushManager.prototype;
              PushManager.prototype.subscribe = async () => {
                PushManager.prototype.subscribe = subscribe;
                throw new Error("The service is out of reach.");
              };
            }
            """;
        using var service = await PushService.Start();
        await using var site = await Site.StartInRealTime(service.Flags);
        var browser = await service.NewBrowser();
        await using var host = await Person.Arrive(site, "host", "/", Person.OnLocalhost(site));
        await host.Context.AddInitScriptAsync(
            StandInForTheService.Replace("SUBSCRIPTION", browser.Subscription.ToJsonString())
        );
        await host.StartGame();
        await host.Page.EvaluateAsync(failOnce);

        await host.Presses("Notify me when they come");
        await host.Sees("That did not work");
        await host.Presses("Notify me when they come");

        await host.Sees("You will be notified");
        await host.Find("[when=failed]").IsHidden();
    }

    [Fact]
    public async Task Over_plain_HTTP_nothing_is_offered()
    {
        await using var site = await Site.StartInRealTime();
        await using var host = await Person.Arrive(site, "host");

        await host.StartGame();

        await host.Find("push-switch > :visible").Number(0);
        await host.Page.GotoAsync("/push");
        await host.Sees("Notifications need HTTPS");
    }

    [Fact]
    public async Task The_worker_shows_a_push_under_its_games_tag_and_a_tap_opens_the_game()
    {
        // A headless Chromium has no notifications or windows to show, so the worker reports what it asks for.
        const string reportAndTap = """
            const report = new BroadcastChannel("worker");
            clients.openWindow = async url => report.postMessage(url);
            registration.showNotification = async (title, { body, tag, data }) => {
              report.postMessage(`${title}: ${body}: ${tag}`);
              const tap = Object.assign(new Event("notificationclick"), { notification: { data, close() {} }, waitUntil() {} });
              dispatchEvent(tap);
            };
            report.postMessage("ready");
            """;
        await using var site = await Site.StartInRealTime();
        await using var player = await Person.Arrive(site, "player", "/", Person.OnLocalhost(site));
        var origin = $"http://localhost:{site.Url.Port}";
        await player.Page.WaitForFunctionAsync("() => navigator.serviceWorker.controller");
        await player.Page.EvaluateAsync(
            """() => { window.heard = []; new BroadcastChannel("worker").onmessage = ({ data }) => heard.push(data); }"""
        );
        await RunInWorker(player, origin, reportAndTap);
        await player.Page.WaitForFunctionAsync("() => heard.length === 1");

        await Deliver(player, origin, """{"title":"Connect 4","body":"Your move","url":"/games/a"}""");

        await player.Page.WaitForFunctionAsync("() => heard.length === 3");
        Assert.Equal(
            ["ready", "Connect 4: Your move: /games/a", $"{origin}/games/a"],
            await player.Page.EvaluateAsync<string[]>("heard")
        );
    }

    [Fact]
    public async Task Without_the_server_a_game_shows_a_plain_page_and_no_old_board()
    {
        using var server = await ServerProcess.Start();
        await using var host = await Person.Arrive(server, "host", "/", Person.OnLocalhost(server));
        await host.Page.WaitForFunctionAsync("() => navigator.serviceWorker.controller");
        await host.StartGame();

        await server.Process.Kill();
        await host.Page.ReloadAsync();

        await host.Sees("No connection");
        Assert.Empty(await host.Page.EvaluateAsync<string[]>("caches.keys()"));
    }

    static async Task RunInWorker(Person player, string origin, string script)
    {
        var devTools = await player.Context.Browser!.NewBrowserCDPSessionAsync();
        var targets = await devTools.SendAsync("Target.getTargets");
        var worker = targets!
            .Value.GetProperty("targetInfos")
            .EnumerateArray()
            .First(target => target.GetProperty("url").GetString() == $"{origin}/service-worker.js");
        var attached = await devTools.SendAsync(
            "Target.attachToTarget",
            new() { ["targetId"] = worker.GetProperty("targetId").GetString()! }
        );
        var message = new
        {
            id = 1,
            method = "Runtime.evaluate",
            @params = new { expression = script },
        };
        await devTools.SendAsync(
            "Target.sendMessageToTarget",
            new()
            {
                ["sessionId"] = attached!.Value.GetProperty("sessionId").GetString()!,
                ["message"] = JsonSerializer.Serialize(message),
            }
        );
    }

    static async Task Deliver(Person player, string origin, string push)
    {
        var devTools = await player.Context.NewCDPSessionAsync(player.Page);
        var registered = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        devTools.Event("ServiceWorker.workerRegistrationUpdated").OnEvent += (_, update) =>
        {
            foreach (var registration in update!.Value.GetProperty("registrations").EnumerateArray())
            {
                registered.TrySetResult(registration.GetProperty("registrationId").GetString()!);
            }
        };
        await devTools.SendAsync("ServiceWorker.enable");
        await devTools.SendAsync(
            "ServiceWorker.deliverPushMessage",
            new()
            {
                ["origin"] = origin,
                ["registrationId"] = await registered.Task,
                ["data"] = push,
            }
        );
    }
}
