using System.Buffers;
using System.Runtime.InteropServices;

namespace LivePages;

/// <summary>
/// Compresses a text as one deflate block (RFC 1951) that may copy from an earlier text. <c>DeflateStream</c> can only
/// do that by compressing the earlier text again, which docs/performance.md shows to cost several times as much.
/// </summary>
internal static class DeflateBlock
{
    /// <summary>How far back a copy can start.</summary>
    public const int Reach = 32 * 1024;

    const int HashBits = 11;
    const int MinCopy = 4;
    const int MaxCopy = 258;

    // A copy of this length is taken without looking for a longer one.
    const int GoodEnough = 32;
    const int MaxTries = 12;

    // Indexing a long earlier text is most of the work, so only some of its positions are. A copy may then start late.
    const int LongText = 1024;
    const int SparseStep = 5;

    /// <param name="gap">
    /// How many bytes lie between the end of <paramref name="earlier"/> and the start of <paramref name="text"/>.
    /// </param>
    public static byte[] Encode(ReadOnlySpan<byte> text, ReadOnlySpan<byte> earlier, int gap)
    {
        // One buffer holds the earlier text, then this one from `start` to `end`, and then the output.
        var start = earlier.Length;
        var end = start + text.Length;
        var maxOutput = text.Length * 9 / 8 + 16;
        var buffer = ArrayPool<byte>.Shared.Rent(end + maxOutput);
        var all = buffer.AsSpan(0, end);
        earlier.CopyTo(all);
        text.CopyTo(all[start..]);

        // Positions whose four bytes hash alike form a chain, newest first. Each is stored plus one, so 0 ends a chain.
        Span<int> newest = stackalloc int[1 << HashBits];
        var links = ArrayPool<int>.Shared.Rent(end);
        var linked = 0;
        var sparseUntil = start > LongText ? start - SparseStep : 0;

        var bits = new FixedHuffman(buffer.AsSpan(end));
        var lastShift = start;
        var at = start;
        while (at < end)
        {
            // Between two versions of a component, what follows a change is usually as far back as what came before it.
            var from = at - lastShift;
            var length = lastShift > 0 ? MatchLength(all, start, gap, from, at) : 0;
            if (length < GoodEnough && at + MinCopy <= end)
            {
                while (linked < at)
                {
                    var hash = Hash(all, linked);
                    links[linked] = newest[hash];
                    newest[hash] = linked + 1;
                    linked += linked < sparseUntil ? SparseStep : 1;
                }
                var candidate = newest[Hash(all, at)] - 1;
                for (var tries = 0; candidate >= 0 && tries < MaxTries; tries++)
                {
                    var found = MatchLength(all, start, gap, candidate, at);
                    if (found > length)
                    {
                        from = candidate;
                        length = found;
                    }
                    candidate = links[candidate] - 1;
                }
            }

            if (length < MinCopy)
            {
                bits.Literal(all[at]);
                at++;
                continue;
            }
            bits.Copy(length, Distance(start, gap, from, at));
            if (from < start)
            {
                lastShift = at - from;
                // What was copied from the earlier text can be found there, so it needs no links of its own.
                if (linked >= start)
                {
                    linked = at + length;
                }
            }
            at += length;
        }

        var block = bits.Finish().ToArray();
        ArrayPool<byte>.Shared.Return(buffer);
        ArrayPool<int>.Shared.Return(links);
        return block;
    }

    static int Distance(int start, int gap, int from, int at) => from < start ? at - from + gap : at - from;

    static int MatchLength(ReadOnlySpan<byte> all, int start, int gap, int from, int at)
    {
        if (Distance(start, gap, from, at) > Reach)
        {
            return 0;
        }
        // A copy from the earlier text stops at its end, because what follows it in the stream is the gap.
        var sourceEnd = from < start ? start : all.Length;
        var source = all.Slice(from, Math.Min(MaxCopy, sourceEnd - from));
        return source.CommonPrefixLength(all[at..]);
    }

    static int Hash(ReadOnlySpan<byte> all, int at)
    {
        var fourBytes = MemoryMarshal.Read<uint>(all[at..]);
        return (int)((fourBytes * 2654435761) >> (32 - HashBits));
    }
}
