using System.Runtime.InteropServices;

namespace Antiselect.Numerics;

/// <summary>Vector loops over spans of equal length.</summary>
internal static class Spans
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ReadOnlySpan<Lanes> x = MemoryMarshal.Cast<double, Lanes>(a), y = MemoryMarshal.Cast<double, Lanes>(b)[..x.Length];
        Lanes lanes = default;
        for (int i = 0; i < x.Length; i++)
        {
            lanes = Vector512.MultiplyAddEstimate(x[i], y[i], lanes);
        }

        double sum = Vector512.Sum(lanes);
        for (int i = x.Length * Panel.Size; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static void AddScaled(Span<double> sum, ReadOnlySpan<double> values, double factor)
    {
        Span<Lanes> y = MemoryMarshal.Cast<double, Lanes>(sum);
        ReadOnlySpan<Lanes> x = MemoryMarshal.Cast<double, Lanes>(values)[..y.Length];
        for (int i = 0; i < y.Length; i++)
        {
            y[i] = Vector512.MultiplyAddEstimate(x[i], Vector512.Create(factor), y[i]);
        }

        for (int i = y.Length * Panel.Size; i < sum.Length; i++)
        {
            sum[i] += factor * values[i];
        }
    }

    /// <summary>The mean and the sample standard deviation, in two passes.</summary>
    public static (double Mean, double Deviation) MeanAndDeviation(ReadOnlySpan<double> values)
    {
        (double mean, double squares) = (0, 0);
        foreach (double value in values)
        {
            mean += value;
        }

        mean /= values.Length;
        foreach (double value in values)
        {
            squares += (value - mean) * (value - mean);
        }

        return (mean, Math.Sqrt(squares / (values.Length - 1)));
    }

    public static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }
}
