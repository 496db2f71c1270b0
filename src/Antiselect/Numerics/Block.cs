using System.Runtime.InteropServices;

namespace Antiselect.Numerics;

/// <summary>Room for some vectors, within an array.</summary>
internal readonly struct Block(double[] array, int start, int count)
{
    public Span<Lanes> Span => MemoryMarshal.Cast<double, Lanes>(array.AsSpan(start, count * Panel.Size));

    public static Block Plain(int count) => new(new double[count * Panel.Size], 0, count);

    /// <summary>For what is long-lived and hot: no vector straddles two cache lines, which would halve the speed of a loop over it.</summary>
    public static Block Aligned(int count)
    {
        double[] pinned = GC.AllocateArray<double>((count + 1) * Panel.Size, pinned: true);
        return new(pinned, (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0) & 63) / sizeof(double), count);
    }

    public Block Slice(int from, int length) => new(array, start + (from * Panel.Size), length);
}
