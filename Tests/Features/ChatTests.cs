using System.Text.RegularExpressions;
using Games.Infrastructure.Messaging;
using NATS.Client.JetStream;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ChatTests
{
    [Fact]
    public async Task Players_see_the_spectators_room_only_between_games_and_a_rematch_carries_both_on()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site, "fan");
        await fan.Say(match.Path, "play column 4");
        using EventStream red = await match.Red.Watch(match.Path), watching = await fan.Watch(match.Path);
        await match.Yellow.Say(match.Path, "good luck");

        Assert.Contains("seat-1", await watching.Sees("good luck"));
        await red.Sees("good luck");
        Assert.Equal(["good luck"], red.Messages);
        Assert.Equal(["good luck"], await match.Red.Reads(match.Path));
        (await match.Red.Get($"{match.Path}/chat?room=spectators&before=9")).IsRefused(403, "cannot read");

        await match.Play(Duel.RedWins);
        await red.Sees("play column 4");

        var rematch = (await match.Red.Post($"{match.Path}/rematch")).Location;
        Assert.Equal(["good luck", "play column 4"], await match.Yellow.Reads(match.Path));
        await match.Yellow.Join(rematch);
        Assert.Equal(["good luck", "play column 4"], await fan.Reads(rematch));
        Assert.Equal(["good luck"], await match.Yellow.Reads(rematch));
        Assert.Equal(["good luck"], await match.Yellow.Reads(match.Path));
    }

    [Fact]
    public async Task A_page_opens_with_the_newest_fifty_and_older_ones_come_on_request()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var said = Enumerable.Range(1, 105).Select(number => $"{number}").ToArray();
        foreach (var text in said) await match.Red.Say(match.Path, text);

        Assert.Equal(said[55..], await match.Yellow.Reads(match.Path));
        Assert.Equal(said[5..55].Reverse(), await match.Yellow.Reads($"{match.Path}/chat?room=players&before=56"));
        Assert.DoesNotContain("Older messages", (await match.Yellow.Get($"{match.Path}/chat?room=players&before=6")).Body);
        (await match.Yellow.Get($"{match.Path}/chat?room=lobby&before=6")).IsRefused(400, "players or spectators");
    }

    [Fact]
    public async Task Text_stays_text_and_what_is_no_message_is_refused()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var stream = await match.Yellow.Watch(match.Path);
        var families = string.Concat(Enumerable.Repeat("👍🏽", 500));
        Task<Answer> Say(string chatMsg) => match.Red.Post($"{match.Path}/chat", new { chatMsg });

        (await Say(" \n\u00a0\u200b")).IsRefused(400, "Type a message");
        (await Say(families + "!")).IsRefused(400, "has 501");
        (await Say("a" + new string('\u0301', 5000))).IsRefused(400, "8 KB");
        (await Say(families)).Is(204);
        (await Say("<i>a\r\revent: forged\u2028\ndata: b\u0085c")).Is(204);

        await stream.Sees("forged");
        Assert.Equal([families, "<i>a\n\nevent: forged\n\ndata: b\nc"], stream.Messages);
        Assert.DoesNotContain("<i>", (await match.Red.Get(match.Path)).Body);
    }

    [Fact]
    public async Task The_lobbys_history_is_a_JetStream_stream_that_survives_a_restart()
    {
        Repository.NeedNats();
        await using var site = await Site.Start();
        using var client = new Client(site, "red");
        await client.Say("/lobby", "anyone?", "id");
        await site.Restart();
        Assert.Equal(["anyone?"], await client.Reads("/"));
        await client.Say("/lobby", "anyone?", "id");

        var stream = (await new NatsJSContext(((NatsMessaging)site.Get<IMessaging>()).Connection).GetStreamAsync("chat_lobby")).Info;
        Assert.Equal((1000, TimeSpan.FromHours(24), 1, 0), (stream.Config.MaxMsgs, stream.Config.MaxAge, stream.State.Messages, await site.Count("chat_messages")));
    }

    [Theory]
    [InlineData("everyone", 204, 204)]
    [InlineData("accounts", 401, 204)]
    [InlineData("off", 403, 403)]
    public async Task A_setting_says_who_may_write_in_the_lobby(string setting, int guest, int account)
    {
        await using var site = await Site.Start("--Chat:Lobby", setting);
        using var client = new Client(site, "red");
        (await client.Post("/lobby/chat?nickname=red&chatMsg=hi")).Is(guest);
        await client.Register();
        (await client.Post("/lobby/chat?chatMsg=hi")).Is(account);
        Assert.Equal(setting != "off", (await client.Get("/")).Body.Contains("Lobby chat"));
    }

    [Fact]
    public async Task A_deleted_accounts_name_leaves_its_messages_and_a_deleted_game_takes_its_chat()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "as a guest");
        await match.Red.Say("/lobby", "hello");
        await match.Red.Register("crimson");
        await match.Red.Say(await match.Red.Create(), "alone");
        await match.Red.Form("/account/delete", ("password", Client.Password));

        foreach (var page in (string[])["/", match.Path]) Assert.Matches("<chat-message[^$]*?<bdi>Deleted player", (await match.Yellow.Get(page)).Body);
        Assert.Equal(0, await site.Count("chat_messages where text = 'alone'"));
    }

    [Fact]
    public async Task A_page_that_is_ahead_of_the_history_is_cleared_and_starts_again()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "first");
        using var stream = await EventStream.Open(match.Yellow.Http, $"{match.Path}/events", header: ("Chat-Players", "40"));
        await stream.Sees("mode remove");
        await stream.Sees("first");
    }

    [Theory]
    [InlineData(1, "players")]
    [InlineData(2, "players")]
    [InlineData(3, "lobby")]
    public async Task Every_viewer_gets_each_message_once_and_in_order_through_repeats_drops_and_restarts(int seed, string room)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var (random, place, sent) = (new Random(seed), room == "lobby" ? "/lobby" : match.Path, 0);
        var readers = Enumerable.Range(0, 3).Select(_ => new Reader(new Client(site), place, room)).ToArray();
        Task Send(int number) => (number % 2 == 0 ? match.Red : match.Yellow).Say(place, $"m{number}", chatId: $"{number}");

        await Send(++sent);
        foreach (var reader in readers) await reader.Connect();
        await Wait.Until(() => readers.All(reader => reader.Seen.Count() == 1));
        for (var step = 0; step < 80; step++)
        {
            var reader = readers[random.Next(readers.Length)];
            await (random.Next(40) switch
            {
                0 => site.Restart(),
                1 => Task.WhenAll([.. Enumerable.Range(0, 70).Select(_ => Send(++sent))]),
                < 8 => Send(random.Next(sent) + 1),
                < 14 => reader.Drop(),
                < 22 => reader.Connect(),
                _ => Send(++sent),
            });
        }

        foreach (var reader in readers) await reader.Connect();
        await Wait.Until(() => readers.All(reader => reader.Seen.Count() >= sent));
        Assert.Equal(Enumerable.Range(1, sent), readers[0].Seen.Select(message => message.Number));
        Assert.Equal(sent, readers[0].Seen.DistinctBy(message => message.Text).Count());
        Assert.All(readers, reader => Assert.Equal(readers[0].Seen, reader.Seen));
    }

    /// <summary>Does what a page does, except that it keeps repeats, so that the test sees any.</summary>
    sealed class Reader(Client client, string place, string room)
    {
        List<(int Number, string Text)> earlier = [];
        EventStream? stream;

        public IEnumerable<(int Number, string Text)> Seen => earlier.Concat(
            from data in stream?.Events ?? []
            let found = Regex.Match(data, " number=\"(\\d+)\".*<p dir=\"auto\">(.*?)</p>")
            where found.Success
            select (int.Parse(found.Groups[1].Value, null), found.Groups[2].Value));

        public Task Drop()
        {
            stream?.Dispose();
            (earlier, stream) = ([.. Seen], null);
            return Task.CompletedTask;
        }

        public async Task Connect()
        {
            await Drop();
            stream = await EventStream.Open(client.Http, $"{place}/events", header: ($"Chat-{room}", $"{earlier.LastOrDefault().Number}"));
        }
    }
}
