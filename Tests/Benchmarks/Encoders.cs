using System.Diagnostics;
using System.IO.Compression;
using System.Text.Encodings.Web;
using Games.Features.Snake;

namespace Games.Benchmarks;

/// <summary>What one delta between two Snake boards costs, by our encoder and by the library.</summary>
internal static class Encoders
{
    public static IEnumerable<(string, Figures)> Compare()
    {
        using var services = new ServiceCollection().BuildServiceProvider();
        var templates = new Templates(services, HtmlEncoder.Default);
        var frames = Round
            .Boards.Select(arena => DatastarEvent.PatchElements(templates.Render(SnakeBoard.Create(new(arena)))))
            .ToArray();
        yield return ("Ours", Time(frames, (earlier, text) => DeflateBlock.Encode(text, earlier, gap: 0).Length));
        yield return ("DeflateStream, primed", Time(frames, Primed));
    }

    static int Primed(byte[] earlier, byte[] text)
    {
        using var output = new MemoryStream();
        using var deflate = new DeflateStream(output, CompressionLevel.Optimal);
        deflate.Write(earlier);
        deflate.Flush();
        var primed = output.Length;
        deflate.Write(text);
        deflate.Flush();
        return (int)(output.Length - primed);
    }

    static Figures Time(byte[][] frames, Func<byte[], byte[], int> encode)
    {
        Figures figures = [];
        // The first pass only warms up.
        for (var pass = 0; pass < 2; pass++)
        {
            var watch = Stopwatch.StartNew();
            var count = 0;
            var bytes = 0.0;
            while (watch.ElapsedMilliseconds < 500)
            {
                var earlier = count % (frames.Length - 1);
                bytes += encode(frames[earlier], frames[earlier + 1]);
                count++;
            }
            figures = new() { ["µs"] = watch.Elapsed.TotalMicroseconds / count, ["bytes"] = bytes / count };
        }
        return figures;
    }
}
