using Games.Features.Chat;
using NATS.Client.JetStream;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class ChatTests
{
    [Fact]
    public async Task A_spectator_reads_the_players_room()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site, "fan");
        using var watching = await fan.Watch(match.Path);

        await match.Yellow.Say(match.Path, "good luck");

        await watching.Shows("chat-message.seat-1", "good luck");
    }

    [Fact]
    public async Task Players_see_the_spectators_room_only_after_the_game()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site, "fan");
        await fan.Say(match.Path, "play column 4");
        using var red = await match.Red.Watch(match.Path);
        await match.Yellow.Say(match.Path, "good luck");

        await red.Sees("good luck");
        Assert.Equal(["good luck"], red.Messages);
        Assert.Equal(["good luck"], await match.Red.Reads(match.Path));
        await match.Red.Get($"{match.Path}/chat?room=spectators&before=9").IsRefused(403, "cannot read");

        await match.Play(Duel.RedWins);
        await red.Sees("play column 4");
    }

    [Fact]
    public async Task A_rematch_carries_both_rooms_on_with_the_spectators_hidden_again()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var fan = new Client(site, "fan");
        await fan.Say(match.Path, "play column 4");
        await match.Yellow.Say(match.Path, "good luck");
        await match.Play(Duel.RedWins);

        var rematch = await match.Red.Rematch(match.Path);
        Assert.Equal(["good luck", "play column 4"], await match.Yellow.Reads(match.Path));

        await match.Yellow.Join(rematch);
        Assert.Equal(["good luck", "play column 4"], await fan.Reads(rematch));
        Assert.Equal(["good luck"], await match.Yellow.Reads(rematch));
        Assert.Equal(["good luck"], await match.Yellow.Reads(match.Path));
    }

    [Fact]
    public async Task A_room_is_read_fifty_messages_at_a_time_from_the_newest()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var said = Enumerable.Range(1, 105).Select(number => $"{number}").ToArray();
        foreach (var text in said)
        {
            await match.Red.Say(match.Path, text);
        }

        Assert.Equal(said[55..], await match.Yellow.Reads(match.Path));

        var older = await match.Yellow.Get($"{match.Path}/chat?room=players&before=56");
        Assert.Equal(said[5..55].Reverse(), older.Event.Html.Messages);

        var oldest = await match.Yellow.Get($"{match.Path}/chat?room=players&before=6");
        Assert.False(oldest.Event.Html.Has("#players-older button"));
        await match.Yellow.Get($"{match.Path}/chat?room=lobby&before=6").IsRefused(400, "players or spectators");
    }

    [Fact]
    public async Task What_is_empty_or_too_long_is_refused()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var longest = string.Concat(Enumerable.Repeat("👍🏽", 500));
        Task<Answer> Say(string chatMsg) => match.Red.Post($"{match.Path}/chat", new { chatMsg });

        await Say(" \n\u00a0\u200b").IsRefused(400, "Type a message");
        await Say(longest + "!").IsRefused(400, "has 501");
        await Say("a" + new string('\u0301', 5000)).IsRefused(400, "8 KB");
        await Say(longest).Is(204);

        Assert.Equal([longest], await match.Yellow.Reads(match.Path));
    }

    [Fact]
    public async Task A_message_cannot_become_markup_or_an_event()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var stream = await match.Yellow.Watch(match.Path);

        await match.Red.Say(match.Path, "<i>a\r\revent: forged\u2028\ndata: b\u0085c");

        await stream.Sees("forged");
        Assert.Equal(["<i>a\n\nevent: forged\n\ndata: b\nc"], stream.Messages);
        Assert.Equal(stream.Messages, await match.Red.Reads(match.Path));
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
        var nats = site.Get<IMessaging>();
        var stream = await new NatsJSContext(nats.Connection!).GetStreamAsync("chat_lobby");
        Assert.Equal(1000, stream.Info.Config.MaxMsgs);
        Assert.Equal(TimeSpan.FromHours(24), stream.Info.Config.MaxAge);
        Assert.Equal(1, stream.Info.State.Messages);
        Assert.Equal(0, await site.Count("chat_messages"));
    }

    [Theory]
    [InlineData("everyone", 204, 204)]
    [InlineData("accounts", 401, 204)]
    [InlineData("off", 403, 403)]
    public async Task A_setting_says_who_may_write_in_the_lobby(string setting, int guest, int account)
    {
        await using var site = await Site.Start("--Chat:Lobby", setting);
        using var client = new Client(site, "red");

        await client.Post("/lobby/chat?nickname=red&chatMsg=hi").Is(guest);
        await client.Register();
        await client.Post("/lobby/chat?chatMsg=hi").Is(account);

        var lobby = await client.Open("/");
        Assert.Equal(setting != "off", lobby.Has("#chat"));
    }

    [Fact]
    public async Task A_deleted_accounts_messages_go_from_every_history_and_from_open_pages()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "as a guest");
        await match.Red.Say("/lobby", "hello");
        await match.Red.Register("crimson");

        await match.Red.Say(match.Path, "as an account");
        using var page = await match.Yellow.Watch(match.Path);
        await page.Sees("as an account");

        await match.Red.Form("/account/delete", ("password", Client.Password));

        await page.Shows("deleted-messages[authors*=' ']");
        await match.Yellow.Say(match.Path, "still here");
        await page.Sees("still here");
        Assert.Equal(["still here"], await match.Yellow.Reads(match.Path));
        Assert.Empty(await match.Yellow.Reads("/"));
        await site.Restart();
        Assert.Equal(1, await site.Count("chat_messages where text <> ''"));
        Assert.DoesNotContain(await site.Get<Conversations>().LobbyHistory.After(0, 10), row => row.Text != "");
    }

    [Fact]
    public async Task A_game_that_goes_with_its_hosts_account_takes_its_chat()
    {
        await using var site = await Site.Start();
        using var host = new Client(site, "host");
        await host.Register();
        await host.Say(await host.Create(), "alone");

        await host.Form("/account/delete", ("password", Client.Password));

        Assert.Equal(0, await site.Count("chat_messages"));
    }

    [Fact]
    public async Task A_page_that_is_ahead_of_the_history_starts_again()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        await match.Red.Say(match.Path, "first");

        using var stream = await EventStream.Open(
            match.Yellow.Http,
            $"{match.Path}/events",
            header: ("Chat-Players", "40")
        );

        await stream.Gets(one => one.Field("mode") == "remove", "a removal");
        await stream.Shows("chat-message", "first");
    }

    [Theory]
    [InlineData(1, "players")]
    [InlineData(2, "players")]
    [InlineData(3, "lobby")]
    public async Task Every_viewer_gets_each_message_once_in_order_whatever_fails(int seed, string room)
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        var random = new Random(seed);
        var place = room == "lobby" ? "/lobby" : match.Path;
        var readers = Enumerable.Range(0, 3).Select(_ => new Reader(new Client(site), place, room)).ToArray();
        var sent = 0;

        Task Send(int number)
        {
            var author = number % 2 == 0 ? match.Red : match.Yellow;
            return author.Say(place, $"m{number}", chatId: $"{number}");
        }

        Task SendNew(int count)
        {
            var numbers = Enumerable.Range(sent + 1, count);
            sent += count;
            return Task.WhenAll(numbers.Select(Send));
        }

        await SendNew(1);
        foreach (var reader in readers)
        {
            await reader.Connect();
        }

        await Wait.Until(() => readers.All(reader => reader.Seen.Count == 1));
        for (var step = 0; step < 80; step++)
        {
            var reader = readers[random.Next(readers.Length)];
            // A page that misses over 200 messages starts again from the newest, which CrowdTests tries.
            var isRoomForBurst = readers.All(one => sent - one.Seen.Count < 100);
            var happening = random.Next(40) switch
            {
                0 => site.Restart(),
                1 when isRoomForBurst => SendNew(70),
                < 8 => Send(random.Next(sent) + 1),
                < 14 => reader.Drop(),
                < 22 => reader.Connect(),
                _ => SendNew(1),
            };
            await happening;
        }

        foreach (var reader in readers)
        {
            await reader.Connect();
        }

        await site.RunUntil(() => readers.All(reader => reader.Seen.Count >= sent));
        Assert.Equal(Enumerable.Range(1, sent), readers[0].Seen.Select(message => message.Number));
        Assert.Equal(sent, readers[0].Seen.DistinctBy(message => message.Text).Count());
        Assert.All(readers, reader => Assert.Equal(readers[0].Seen, reader.Seen));
    }

    sealed record Message(int Number, string Text);

    /// <summary>Does what a page does, except that it keeps repeats, so that the test sees any.</summary>
    sealed class Reader(Client client, string place, string room)
    {
        List<Message> earlier = [];
        EventStream? stream;

        public List<Message> Seen
        {
            get
            {
                var onThisStream =
                    from one in stream?.Events ?? []
                    from message in one.Html.All("chat-message")
                    let number = int.Parse(message.GetAttribute("number")!, null)
                    select new Message(number, message.QuerySelector("p")!.TextContent);
                return [.. earlier, .. onThisStream];
            }
        }

        public Task Drop()
        {
            stream?.Dispose();
            earlier = Seen;
            stream = null;
            return Task.CompletedTask;
        }

        public async Task Connect()
        {
            await Drop();
            var newest = earlier.LastOrDefault()?.Number ?? 0;
            stream = await EventStream.Open(client.Http, $"{place}/events", header: ($"Chat-{room}", $"{newest}"));
        }
    }
}
