using Antiselect.Numerics;
using Antiselect.Rates;

namespace Antiselect.Genetics;

/// <summary>
/// Life after onset as two triangular matrices of onset age by later age: the chance of being alive, and the rate of dying.
/// Each row is projected on the grid's polynomials, so jumps in duration between nodes cost no accuracy. It serves every gene and behaviour.
/// </summary>
internal sealed class OnsetKernel
{
    private readonly Grid grid;
    private readonly double[][] alive, dying;

    private OnsetKernel(Quantity mortality, Grid grid, double firstOnset)
    {
        this.grid = grid;
        (alive, dying) = (new double[grid.Length][], new double[grid.Length][]);
        var rows = new KernelRows(mortality, grid);
        for (int u = 0; u < grid.Length; u++)
        {
            int length = grid.Ages.Values[u] < firstOnset ? 0 : grid.Length - (u - (u % grid.Rule.Order));
            (alive[u], dying[u]) = (new double[length], new double[length]);
            if (length > 0)
            {
                rows.Fill(u, alive[u], dying[u]);
            }
        }
    }

    /// <summary>The kernel for onset from an age on. It applies to curves on the grid, or on any part of it that runs to its end.</summary>
    public static OnsetKernel Of(Quantity mortality, Grid grid, double firstOnset) =>
        Memo.Get(mortality.Formula.Key.And(grid.Key).And(firstOnset), () => new OnsetKernel(mortality, grid, firstOnset), kernel => 16L * kernel.alive.Sum(row => row.Length));

    /// <summary>Adds those alive after onset, and their deaths a year, given the flow of onsets.</summary>
    public void Spread(Curve onsets, Curve living, Curve deaths)
    {
        Span<double> flow = onsets.Values, weights = grid.Weights.Values[^flow.Length..], alives = living.Values, dyings = deaths.Values;
        for (int u = 0, row = grid.Length - flow.Length; u < flow.Length; u++, row++)
        {
            if (flow[u] != 0)
            {
                Spans.AddScaled(alives[^alive[row].Length..], alive[row], flow[u] * weights[u]);
                Spans.AddScaled(dyings[^dying[row].Length..], dying[row], flow[u] * weights[u]);
            }
        }
    }

    /// <summary>By age at onset, the value of amounts paid on death, or while alive.</summary>
    public Curve Gather(Curve amounts, bool onDeath)
    {
        var result = new Curve(amounts.Length);
        Span<double> weighted = (amounts * grid.Weights.Last(amounts.Length)).Values, values = result.Values;
        double[][] rows = onDeath ? dying : alive;
        for (int u = 0, row = grid.Length - values.Length; u < values.Length; u++, row++)
        {
            values[u] = Spans.Dot(rows[row], weighted[^rows[row].Length..]);
        }

        return result;
    }
}
