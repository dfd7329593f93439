using System.Numerics;

namespace LivePages;

/// <summary>
/// Writes the bits of one block in deflate's fixed code (RFC 1951, 3.2.5 and 3.2.6), which needs no table in the block.
/// </summary>
internal ref struct FixedHuffman
{
    const int EndOfBlock = 256;

    // Huffman codes go in from their highest bit and everything else from its lowest, so these are kept reversed.
    static readonly (int Code, int Size)[] Symbols =
    [
        .. Enumerable
            .Range(0, 288)
            .Select(symbol =>
                symbol switch
                {
                    < 144 => Reversed(0b00110000 + symbol, 8),
                    < 256 => Reversed(0b110010000 + symbol - 144, 9),
                    < 280 => Reversed(symbol - 256, 7),
                    _ => Reversed(0b11000000 + symbol - 280, 8),
                }
            ),
    ];

    static readonly (int Code, int Size)[] Distances = [.. Enumerable.Range(0, 30).Select(code => Reversed(code, 5))];

    readonly Span<byte> output;
    int written;
    int pending;
    int pendingSize;

    public FixedHuffman(Span<byte> output)
    {
        this.output = output;
        // Not the last block; fixed codes.
        Write((0b010, 3));
    }

    public void Literal(byte value) => Write(Symbols[value]);

    public void Copy(int length, int distance)
    {
        // Each code stands for a range, and extra bits say where in it. Ranges double every four lengths and every two
        // distances.
        var lengthOffset = length - 3;
        var lengthBits = length == 258 ? 0 : Math.Max(0, BitOperations.Log2((uint)lengthOffset) - 2);
        var symbol = length == 258 ? 285 : 257 + 4 * lengthBits + (lengthOffset >> lengthBits);
        Write(Symbols[symbol]);
        WriteLowBits(lengthOffset, lengthBits);

        var distanceOffset = distance - 1;
        var distanceBits = Math.Max(0, BitOperations.Log2((uint)distanceOffset) - 1);
        Write(Distances[2 * distanceBits + (distanceOffset >> distanceBits)]);
        WriteLowBits(distanceOffset, distanceBits);
    }

    /// <summary>
    /// Ends with a sync flush, an empty stored block, so that any other block can follow on a byte boundary.
    /// </summary>
    public ReadOnlySpan<byte> Finish()
    {
        Write(Symbols[EndOfBlock]);
        Write((0, 3));
        Write((0, (8 - pendingSize) % 8));
        Write((0, 16));
        Write((0xFFFF, 16));
        return output[..written];
    }

    static (int Code, int Size) Reversed(int code, int size)
    {
        var reversed = 0;
        for (var bit = 0; bit < size; bit++)
        {
            reversed = (reversed << 1) | ((code >> bit) & 1);
        }

        return (reversed, size);
    }

    void WriteLowBits(int value, int count) => Write((value & ((1 << count) - 1), count));

    void Write((int Code, int Size) bits)
    {
        pending |= bits.Code << pendingSize;
        pendingSize += bits.Size;
        while (pendingSize >= 8)
        {
            output[written] = (byte)pending;
            written++;
            pending >>= 8;
            pendingSize -= 8;
        }
    }
}
