using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Games.Connect4.Solving;

/// <summary>What a search proved: the score is at least this, by playing this column, or it is at most this.</summary>
internal readonly record struct Bound(int Score, bool IsLower, int Column);

/// <summary>
/// The table of bounds. It holds whole keys, so it is never wrong. A key may be in either slot of its bucket, and a new
/// one takes the place of the one that cost less to prove.
/// </summary>
internal sealed class Bounds(int megabytes)
{
    const ulong KeyBits = (1UL << 56) - 1;

    readonly Slot[] slots = new Slot[megabytes * (1L << 20) / Unsafe.SizeOf<Slot>()];
    readonly int shift = 64 - BitOperations.Log2((uint)(megabytes * (1L << 20) / Unsafe.SizeOf<Slot>()));

    public void Clear() => Array.Clear(slots);

    /// <summary>Starts to bring a bucket in from memory, so that the waits for several overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(in Key key)
    {
        if (!Sse.IsSupported)
        {
            return;
        }

        var bucket = (byte*)Unsafe.AsPointer(ref slots[BucketOf(key)]);
        Sse.Prefetch0(bucket);
        Sse.Prefetch0(bucket + 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(in Key key, out Bound bound)
    {
        var at = BucketOf(key);
        var slot = slots[at].Holds(key) ? slots[at] : slots[at + 1];
        bound = new(slot.Score, slot.IsLower, key.Facing(slot.Column));
        return slot.Holds(key);
    }

    /// <param name="nodes">How many positions were searched to prove it.</param>
    public void Keep(in Key key, Bound bound, long nodes)
    {
        var at = BucketOf(key);
        var second = slots[at + 1];
        var prefersSecond = second.Holds(key) || second.Cost < slots[at].Cost;
        if (!slots[at].Holds(key) && prefersSecond)
        {
            at++;
        }

        var cost = Math.Min(31, BitOperations.Log2((ulong)nodes) + 1);
        var scoreByte = (ulong)((bound.Score << 1) | (bound.IsLower ? 1 : 0));
        var costAndColumnByte = (ulong)((cost << 3) | key.Facing(bound.Column));
        slots[at] = new Slot(key.Mine | (scoreByte << 56), key.Theirs | (costAndColumnByte << 56));
    }

    int BucketOf(in Key key) => (int)((key.Mine * 0x9E3779B97F4A7C15 + key.Theirs * 0xC2B2AE3D27D4EB4F) >> shift) & ~1;

    /// <summary>The two halves of a key, with the bound in their spare top bytes.</summary>
    readonly record struct Slot(ulong Mine, ulong Theirs)
    {
        public int Score => (int)((long)Mine >> 57);
        public bool IsLower => (Mine >> 56 & 1) == 1;
        public int Column => (int)(Theirs >> 56 & 7);
        public int Cost => (int)(Theirs >> 59);

        public bool Holds(in Key key) => ((Mine ^ key.Mine | Theirs ^ key.Theirs) & KeyBits) == 0;
    }
}
