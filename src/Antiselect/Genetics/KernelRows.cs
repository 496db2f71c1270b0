using Antiselect.Numerics;
using Antiselect.Rates;

namespace Antiselect.Genetics;

/// <summary>Computes the rows of an <see cref="OnsetKernel"/>, by following a life from each age at onset. Not thread-safe.</summary>
internal sealed class KernelRows
{
    private readonly Grid grid;
    private readonly double[] durations;
    private readonly (Sojourn Sojourn, Breaks? Mixed)[] bands;
    private readonly double[][] basis;
    private readonly List<double> cuts = [];

    // Once duration no longer matters, every life is the same over a whole panel: its row for a survival of 1, and its survival.
    private readonly (double[] Alive, double[] Dying, double Survival)?[]? late;

    public KernelRows(Quantity mortality, Grid grid)
    {
        this.grid = grid;
        basis = [.. Enumerable.Range(0, grid.Rule.Order).Select(grid.Rule.Powers)];
        durations = Breaks.Durations(mortality.Formula, grid.Edges[^1] - grid.Edges[0]);
        Formula[] parts = [.. durations.Zip(durations.Skip(1), (from, to) => Band(mortality.Formula, (from + to) / 2))];
        double tolerance = grid.Rule.Order < 6 ? 1e-5 : grid.Rule.Order < 8 ? 1e-6 : 1e-8;
        bands = [.. parts.Select(part => (new Sojourn([mortality with { Formula = part }], tolerance, 0), part.Uses.HasFlag(Uses.Duration) ? new Breaks([part]) : null))];
        late = bands[^1].Mixed is null ? new (double[], double[], double)?[grid.Panels] : null;
    }

    public void Fill(int node, Span<double> alive, Span<double> dying)
    {
        int n = grid.Rule.Order, first = node / n, band = 0;
        double onset = grid.Ages.Values[node], duration = 0, survival = 1;
        for (int panel = first; panel < grid.Panels && survival > 1e-30; panel++)
        {
            Span<double> living = alive.Slice((panel - first) * n, n), deaths = dying.Slice((panel - first) * n, n);
            double end = grid.Edges[panel + 1] - onset;
            if (late is not null && panel > first && duration >= durations[^2])
            {
                var whole = late[panel] ??= Whole(panel);
                for (int j = 0; j < n; j++)
                {
                    (living[j], deaths[j]) = (survival * whole.Alive[j], survival * whole.Dying[j]);
                }

                (duration, survival) = (end, survival * whole.Survival);
            }

            while (duration < end)
            {
                band += band < bands.Length - 1 && duration >= durations[band + 1] ? 1 : 0;
                double stop = band < bands.Length - 1 ? Math.Min(end, durations[band + 1]) : end;
                (duration, survival) = (stop, Follow(band, panel, onset, duration, stop, survival, living, deaths));
            }
        }
    }

    /// <summary>The formula within one band of duration, with its comparisons of duration decided.</summary>
    private static Formula Band(Formula formula, double duration) => formula.Rewrite(
        Uses.Duration, node => node is { Op: Op.Less or Op.LessOrEqual or Op.Floor, Uses: Uses.Duration } ? Formula.FromNumber(node.At(0, duration)) : null);

    private (double[], double[], double) Whole(int panel)
    {
        double[] alive = new double[basis.Length], dying = new double[basis.Length];
        return (alive, dying, Follow(bands.Length - 1, panel, grid.Edges[panel], 0, grid.Width(panel), 1, alive, dying));
    }

    private double Follow(int band, int panel, double onset, double from, double to, double survival, Span<double> alive, Span<double> dying)
    {
        (Sojourn sojourn, Breaks? mixed) = bands[band];
        cuts.Clear();
        mixed?.Find(Walk.Staying, onset + from, from, 0, to - from, cuts);
        sojourn.Start(onset, 0, 0, from, survival);
        double width = grid.Width(panel), centre = grid.Edges[panel] + (width / 2) - onset;
        for (int c = 1; c == 1 || c < cuts.Count; c++)
        {
            while (sojourn.Advance(c < cuts.Count - 1 ? from + cuts[c] : to))
            {
                Lanes place = (sojourn.Offsets - Panel.All(centre)) * (2 / width), deaths = sojourn.Weights * sojourn[0];
                for (int j = 0; j < basis.Length; j++)
                {
                    Lanes shape = default;
                    for (int p = basis.Length - 1; p >= 0; p--)
                    {
                        shape = Vector512.MultiplyAddEstimate(shape, place, Panel.All(basis[j][p]));
                    }

                    double scale = 1 / (width * grid.Rule.Weights[j]);
                    alive[j] += scale * Vector512.Dot(shape, sojourn.Weights);
                    dying[j] += scale * Vector512.Dot(shape, deaths);
                }
            }
        }

        return sojourn.Survival;
    }
}
