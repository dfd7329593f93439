using System.Buffers;
using System.Runtime.InteropServices;

namespace Games.Infrastructure.Streams.Shared;

/// <summary>
/// Compresses a text as one deflate block (RFC 1951) that may copy from an earlier text. <c>DeflateStream</c> can only do
/// that by compressing the earlier text again, which docs/performance.md shows to cost several times as much.
/// </summary>
internal static class DeflateBlock
{
    /// <summary>How far back a copy can start.</summary>
    public const int Reach = 32 * 1024;

    const int HashBits = 11, ShortestCopy = 4, LongestCopy = 258, GoodEnough = 32, MaxTries = 12;

    /// <param name="gap">How many bytes lie between the end of <paramref name="earlier"/> and the start of <paramref name="text"/>.</param>
    public static byte[] Encode(ReadOnlySpan<byte> text, ReadOnlySpan<byte> earlier, int gap)
    {
        // Both texts in one buffer, and for each position the last one before it with the same four bytes, plus one.
        var (start, end) = (earlier.Length, earlier.Length + text.Length);
        var (buffer, links) = (ArrayPool<byte>.Shared.Rent(end + text.Length * 9 / 8 + 16), ArrayPool<int>.Shared.Rent(end));
        var all = buffer.AsSpan(0, end);
        earlier.CopyTo(all);
        text.CopyTo(all[start..]);
        Span<int> newest = stackalloc int[1 << HashBits];

        var bits = new FixedHuffman(buffer.AsSpan(end));
        var (at, linked, lastShift) = (start, 0, start);
        while (at < end)
        {
            // Between two versions of a component, what follows a change is usually as far back as what came before it.
            var (from, length) = (at - lastShift, lastShift > 0 ? Match(all, start, gap, at - lastShift, at) : 0);
            if (length < GoodEnough && at + ShortestCopy <= end)
            {
                for (; linked < at; linked++)
                {
                    ref var head = ref newest[Hash(all, linked)];
                    (links[linked], head) = (head, linked + 1);
                }
                for (int next = newest[Hash(all, at)], tries = 0; next > 0 && tries < MaxTries; next = links[next - 1], tries++)
                {
                    if (Match(all, start, gap, next - 1, at) is var found && found > length) (from, length) = (next - 1, found);
                }
            }

            if (length < ShortestCopy)
            {
                bits.Literal(all[at++]);
                continue;
            }
            bits.Copy(length, at - from + (from < start ? gap : 0));
            if (from < start) lastShift = at - from;
            at += length;
            // What was copied from the earlier text can be found there.
            if (from < start && linked >= start) linked = at;
        }

        var block = bits.Finish().ToArray();
        ArrayPool<byte>.Shared.Return(buffer);
        ArrayPool<int>.Shared.Return(links);
        return block;
    }

    // A copy from the earlier text stops at its end, because what follows it in the stream is the gap.
    static int Match(ReadOnlySpan<byte> all, int start, int gap, int from, int at)
    {
        if (at - from + (from < start ? gap : 0) > Reach) return 0;
        return all.Slice(from, Math.Min(LongestCopy, (from < start ? start : all.Length) - from)).CommonPrefixLength(all[at..]);
    }

    static int Hash(ReadOnlySpan<byte> all, int at) => (int)(MemoryMarshal.Read<uint>(all[at..]) * 2654435761 >> 32 - HashBits);
}
