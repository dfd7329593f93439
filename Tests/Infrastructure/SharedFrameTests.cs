using System.IO.Compression;
using System.IO.Pipelines;
using System.Net.Sockets;
using Games.Features.Shared.GamePages;
using Games.Features.Shared.Layout;
using Games.Turns;
using Microsoft.Extensions.DependencyInjection;
using RazorSlices;

namespace Games.Tests.Infrastructure;

public class SharedFrameTests
{
    [Theory]
    [InlineData(1, 40)]
    [InlineData(2, 3_000)]
    [InlineData(3, 20_000)]
    [InlineData(4, 70_000)]
    public async Task Any_mix_of_joins_skips_and_private_events_decodes_to_what_was_sent(int seed, int size)
    {
        var random = new Random(seed);
        byte[] anyByte = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        byte[] Noise(int length) => random.GetItems(random.Next(3) == 0 ? anyByte : "<a>  \n"u8, length);
        var components = Enumerable.Range(0, 6).Select(_ => Noise(random.Next(1, size))).ToArray();
        List<Listener> viewers = [];

        for (var step = 0; step < 200; step++)
        {
            if (step % 20 == 0)
            {
                viewers.Add(new Listener());
            }

            var which = Math.Min(random.Next(6), random.Next(6));
            var before = components[which];
            var cut = random.Next(components[which].Length);
            var inserted = Noise(random.Next(1, 30));
            var resume = Math.Min(before.Length, cut + random.Next(30));
            components[which] = [.. before[..cut], .. inserted, .. before[resume..]];

            var frame = new Frame(components[which], before);
            foreach (var viewer in viewers)
            {
                if (random.Next(8) == 0)
                {
                    await viewer.Send(new Frame(Noise(random.Next(1, size))));
                }

                if (random.Next(8) != 0)
                {
                    await viewer.Send(frame);
                }
            }
        }
        Assert.All(viewers, viewer => Assert.True(viewer.Decoded().SequenceEqual(viewer.Sent.ToArray())));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(40)]
    public async Task A_stream_that_is_ended_is_a_whole_gzip_file(int frames)
    {
        var random = new Random(frames);
        using var body = new MemoryStream();
        var writer = PipeWriter.Create(body);
        List<byte> sent = [];
        using (var wire = new SharedWire(writer))
        {
            for (var number = 0; number < frames; number++)
            {
                var frame = new Frame(random.GetItems("abc"u8, random.Next(1, 70_000)));
                sent.AddRange(frame.Text);
                await wire.Send(frame);
            }
        }
        await writer.FlushAsync();

        using var library = new MemoryStream();
        using (var gzip = new GZipStream(library, CompressionLevel.Fastest))
        {
            gzip.Write([.. sent]);
        }
        byte[] checksumAndLength = frames == 0 ? new byte[8] : library.ToArray()[^8..];
        Assert.Equal([3, 0, .. checksumAndLength], body.ToArray()[^10..]);
    }

    [Fact]
    public async Task A_small_change_is_one_small_shared_block_even_with_other_frames_between()
    {
        var random = new Random(1);
        var first = random.GetItems("abcdefghijklmnop"u8, 3000);
        var key = new Frame(first, []);
        var delta = new Frame([.. first[..1000], .. "changed"u8, .. first[1010..]], first);
        var viewer = new Listener();

        await viewer.Send(key);
        await viewer.Send(new Frame("a chat message"u8.ToArray()));
        Assert.InRange(await viewer.Send(delta), 1, 60);
        Assert.Same(DeflatedFrame.Of(key).Standalone(), DeflatedFrame.Of(key).Standalone());
        Assert.Same(DeflatedFrame.Of(delta).Delta(14), DeflatedFrame.Of(delta).Delta(14));
        Assert.Equal(viewer.Sent.ToArray(), viewer.Decoded());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public async Task One_change_renders_once_for_each_audience_however_many_watch(int spectators)
    {
        var counted = new OnSitePages();
        await using var site = await Site.StartWith(services => services.AddSingleton<IOnEveryPage>(counted));
        using var match = await Duel.Start(site);
        using var crowd = new Client(site);
        var renders = 0;
        RazorSlice Counted(GamePageState<TurnGame> state, Audience audience)
        {
            if (state.Game.Version == 1 && state.Presence.Watching == spectators)
            {
                Interlocked.Increment(ref renders);
            }

            return Games.Features.Shared.TurnGames.TurnComponent.Create(new(state, audience, site.Get<Urls>()));
        }

        // Whoever asks for a room first supplies it, so everyone after this shares the one that counts.
        using var lobby = new Client(site);
        counted.Add(
            new GameBroadcast<TurnGame>(match.Id, site.Get<GamePageReader<TurnGame>>(), site.Get<Urls>(), Counted)
        );
        using var first = await lobby.Watch("/site");
        await first.Shows("#game");
        Client[] viewers = [.. Enumerable.Repeat(crowd, spectators), match.Red, match.Yellow];
        var streams = await Task.WhenAll(viewers.Select(client => client.Watch(match.Path, "gzip")));
        await site.RunUntil(Task.WhenAll(streams.Select(stream => stream.Sees($"{spectators} watching"))));

        await match.Play("4");
        await Task.WhenAll(streams.Select(stream => stream.Sees("played column 4")));
        Assert.Equal(3, renders);
    }

    [Fact]
    public async Task A_viewer_that_stops_reading_misses_only_old_boards()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site);
        using var handler = new SocketsHttpHandler
        {
            ConnectCallback = async (_, cancel) =>
            {
                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { ReceiveBufferSize = 4096 };
                await socket.ConnectAsync("127.0.0.1", site.Url.Port, cancel);
                return new NetworkStream(socket, ownsSocket: true);
            },
        };
        using var http = new HttpClient(handler) { BaseAddress = site.Url };
        using var stalled = await http.GetAsync($"{match.Path}/events", HttpCompletionOption.ResponseHeadersRead);
        using var yellow = await match.Yellow.Watch(match.Path);

        // 6 MB once encoded, which is more than the kernel and Kestrel will hold for it.
        var thumbs = string.Concat(Enumerable.Repeat("👍🏽", 490));
        var said = Enumerable.Range(0, 600).Select(number => $"{number} {thumbs}").ToArray();
        foreach (var text in said)
        {
            await match.Red.Say(match.Path, text);
        }

        await match.Play("1234567");
        await yellow.Sees("played column 7");

        using var resumed = new EventStream(stalled);
        await Wait.Until(() => resumed.Messages.Length >= said.Length);
        await resumed.Sees("played column 7");
        Assert.Equal(said, resumed.Messages);
        resumed.NeverSaw("played column 3");
    }

    [Fact]
    public async Task Two_thousand_viewers_who_come_back_at_once_after_a_restart_cause_one_load()
    {
        await using var site = await Site.Start();
        using var match = await Duel.Start(site, "44");
        using var crowd = new Client(site);
        await site.Restart();

        var streams = await Task.WhenAll(Enumerable.Range(0, 2000).Select(_ => crowd.Watch(match.Path, "gzip")));
        await Task.WhenAll(streams.Select(stream => stream.Sees("played column 4")));
        Assert.Equal(1, site.Get<Store<TurnGame>>().Loads);
    }

    sealed class OnSitePages : List<Broadcast>, IOnEveryPage
    {
        public IEnumerable<Broadcast> BroadcastsFor(Visitor visitor, string pageId) => pageId == "site" ? this : [];
    }

    sealed class Listener : IDisposable
    {
        readonly MemoryStream received = new();
        readonly SharedWire wire;

        public Listener() => wire = new SharedWire(PipeWriter.Create(received));

        public MemoryStream Sent { get; } = new();

        /// <summary>Gives how many bytes it took.</summary>
        public async Task<long> Send(Frame frame)
        {
            var before = received.Length;
            Sent.Write(frame.Text);
            await wire.Send(frame);
            return received.Length - before;
        }

        public byte[] Decoded()
        {
            using var decoded = new MemoryStream();
            new GZipStream(new MemoryStream(received.ToArray()), CompressionMode.Decompress).CopyTo(decoded);
            return decoded.ToArray();
        }

        public void Dispose() => wire.Dispose();
    }
}
