using System.Collections.Immutable;

namespace Games.Tables;

/// <summary>
/// The SplitMix64 generator, as a value. Stored games replay through it, so it must never change, which
/// <c>System.Random</c> does not promise.
/// </summary>
internal readonly record struct SeededRandom(ulong State)
{
    public SeededRandom Next => new(State + 0x9E3779B97F4A7C15);

    public ulong Bits
    {
        get
        {
            var mixed = (State ^ State >> 30) * 0xBF58476D1CE4E5B9;
            mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB;
            return mixed ^ mixed >> 31;
        }
    }

    /// <summary>The current number, from 0 to one less than <paramref name="limit"/>.</summary>
    public int Below(int limit) => (int)(Bits % (ulong)limit);

    /// <summary>Several numbers below a limit, and the generator to go on with.</summary>
    public (ImmutableArray<int> Numbers, SeededRandom Next) Draw(int count, int limit)
    {
        var numbers = ImmutableArray.CreateBuilder<int>(count);
        var random = Next;
        while (numbers.Count < count)
        {
            numbers.Add(random.Below(limit));
            random = random.Next;
        }
        return (numbers.MoveToImmutable(), random);
    }

    /// <summary>The items in a random order, and the generator to go on with.</summary>
    public (ImmutableArray<T> Items, SeededRandom Next) Shuffle<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToImmutableArray();
        var (keys, next) = Draw(shuffled.Length, limit: int.MaxValue);
        return ([.. shuffled.Zip(keys).OrderBy(pair => pair.Second).Select(pair => pair.First)], next);
    }
}
