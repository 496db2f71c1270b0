namespace Antiselect.Numerics;

/// <summary>The ages or times that a solver must step to.</summary>
internal static class Edges
{
    /// <summary>Times closer than this, in years, differ only by rounding.</summary>
    public const double Same = 1e-11;

    /// <summary>Sorts the points in place, keeping those strictly between the ends and merging near twins, and adds both ends.</summary>
    public static void Tidy(List<double> points, double from, double to)
    {
        points.Add(from);
        points.Sort();
        int kept = 1;
        for (int i = 1; i < points.Count; i++)
        {
            if (points[i] > (kept == 1 ? from : points[kept - 1]) + Same && points[i] < to - Same)
            {
                points[kept++] = points[i];
            }
        }

        points[0] = from;
        points.RemoveRange(kept, points.Count - kept);
        if (to > from)
        {
            points.Add(to);
        }
    }
}
