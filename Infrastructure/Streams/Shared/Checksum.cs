using System.IO.Hashing;

namespace LivePages;

/// <summary>
/// One frame's share of the CRC-32 that ends a gzip stream. A CRC is the remainder of a polynomial, so that of two
/// texts together is the first's times a power of x, plus the second's. A viewer thus keeps its own without reading a
/// byte.
/// </summary>
internal readonly struct Checksum(ReadOnlySpan<byte> text)
{
    // Polynomials are written as gzip has them, with the lowest power in the highest bit.
    const uint Divisor = 0xEDB88320;
    const uint One = 1u << 31;
    const uint XToTheEighth = One >> 8;

    static readonly uint[] ShiftsByPowerOfTwo = Squares(XToTheEighth);

    readonly uint crc = Crc32.HashToUInt32(text);
    readonly uint shift = ShiftBy(text.Length);

    /// <summary>The CRC of a stream after this frame, given what it was before.</summary>
    public uint After(uint before) => Multiply(before, shift) ^ crc;

    static uint ShiftBy(int bytes)
    {
        var shift = One;
        for (var power = 0; bytes >> power != 0; power++)
        {
            if ((bytes >> power & 1) == 1)
            {
                shift = Multiply(shift, ShiftsByPowerOfTwo[power]);
            }
        }
        return shift;
    }

    static uint[] Squares(uint first)
    {
        var squares = new uint[31];
        squares[0] = first;
        for (var at = 1; at < squares.Length; at++)
        {
            squares[at] = Multiply(squares[at - 1], squares[at - 1]);
        }
        return squares;
    }

    // It multiplies by a bit where it could branch on it, since these bits cannot be predicted.
    static uint Multiply(uint left, uint right)
    {
        var product = 0u;
        for (; left != 0; left <<= 1)
        {
            product ^= (left >> 31) * right;
            right = (right >> 1) ^ ((right & 1) * Divisor);
        }
        return product;
    }
}
