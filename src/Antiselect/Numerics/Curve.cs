using System.Runtime.InteropServices;

namespace Antiselect.Numerics;

/// <summary>A function of age, as its values at the nodes of a <see cref="Grid"/>. Arithmetic is node by node.</summary>
internal sealed class Curve
{
    // Padded to whole vectors. The padding holds no meaning, and nothing reads it but the vector loops.
    private readonly Lanes[] lanes;

    public Curve(int length)
        : this(length, new Lanes[(length + Panel.Size - 1) / Panel.Size])
    {
    }

    private Curve(int length, Lanes[] lanes) => (Length, this.lanes) = (length, lanes);

    private interface IOperation
    {
        static abstract Lanes Apply(Lanes a, Lanes b);
    }

    public int Length { get; }

    /// <summary>Written only by whoever has just made the curve.</summary>
    public Span<double> Values => MemoryMarshal.Cast<Lanes, double>(lanes.AsSpan())[..Length];

    public bool IsZero => !Values.ContainsAnyExcept(0.0);

    public static Curve operator +(Curve a, Curve b) => Zip<Sum>(a, b);

    public static Curve operator -(Curve a, Curve b) => Zip<Difference>(a, b);

    public static Curve operator *(Curve a, Curve b) => Zip<Product>(a, b);

    /// <summary>The ratio, taken as 0 where the divisor is 0.</summary>
    public static Curve operator /(Curve a, Curve b) => Zip<Ratio>(a, b);

    public static Curve operator *(double a, Curve b) => a == 1 ? b : b.Line(a, 0);

    public static Curve operator +(double a, Curve b) => a == 0 ? b : b.Line(1, a);

    public static Curve operator -(double a, Curve b) => b.Line(-1, a);

    /// <summary>exp(<paramref name="factor"/> × this).</summary>
    public Curve Exp(double factor)
    {
        Curve result = Blank();
        for (int i = 0; i < lanes.Length; i++)
        {
            result.lanes[i] = Vector512.Exp(lanes[i] * factor);
        }

        return result;
    }

    public Curve Map(Func<double, double> f)
    {
        var result = new Curve(Length);
        Span<double> from = Values, to = result.Values;
        for (int i = 0; i < to.Length; i++)
        {
            to[i] = f(from[i]);
        }

        return result;
    }

    /// <summary>The last nodes, as a curve on a grid that starts later.</summary>
    public Curve Last(int length)
    {
        if (length == Length)
        {
            return this;
        }

        var result = new Curve(length);
        Values[^length..].CopyTo(result.Values);
        return result;
    }

    private static Curve Zip<T>(Curve a, Curve b)
        where T : struct, IOperation
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(b.Length, a.Length);
        Curve result = a.Blank();
        Lanes[] x = a.lanes, y = b.lanes, z = result.lanes;
        for (int i = 0; i < z.Length; i++)
        {
            z[i] = T.Apply(x[i], y[i]);
        }

        return result;
    }

    private Curve Blank() => new(Length, GC.AllocateUninitializedArray<Lanes>(lanes.Length));

    private Curve Line(double slope, double intercept)
    {
        Curve result = Blank();
        for (int i = 0; i < lanes.Length; i++)
        {
            result.lanes[i] = Vector512.MultiplyAddEstimate(lanes[i], Panel.All(slope), Panel.All(intercept));
        }

        return result;
    }

    private struct Sum : IOperation
    {
        public static Lanes Apply(Lanes a, Lanes b) => a + b;
    }

    private struct Difference : IOperation
    {
        public static Lanes Apply(Lanes a, Lanes b) => a - b;
    }

    private struct Product : IOperation
    {
        public static Lanes Apply(Lanes a, Lanes b) => a * b;
    }

    private struct Ratio : IOperation
    {
        public static Lanes Apply(Lanes a, Lanes b) => Vector512.AndNot(a / b, Vector512.Equals(b, default));
    }
}
