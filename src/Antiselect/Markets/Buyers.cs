using Antiselect.Genetics;
using Antiselect.Numerics;

namespace Antiselect.Markets;

/// <summary>Who is still uninsured, and who buys, at each age, by genotype and knowledge. All is per birth, as if nobody fell ill.</summary>
internal sealed class Buyers
{
    private readonly Dictionary<(int, Knowledge), Curve> waiting = [];

    /// <param name="people">Their genotypes and grid.</param>
    /// <param name="families">How histories appear.</param>
    /// <param name="behaviour">The rates of testing.</param>
    /// <param name="rates">The rate of buying, by kind of knowledge.</param>
    public Buyers(Population people, Family[] families, Behaviour behaviour, Curve[] rates)
    {
        Grid grid = people.Grid;
        double screening = behaviour.Screening, testing = behaviour.Testing + screening;

        // Among those with no history so far: the untested, and those screened with each result.
        Curve untested = grid.Cumulative(screening + rates[(int)Knowledge.Nothing]).Exp(-1);
        Curve? Screened(Knowledge known) => screening == 0 ? null : grid.Drain(0, screening * untested, rates[(int)known]);
        Curve?[] screened = [Screened(Knowledge.Negative), Screened(Knowledge.Positive)];
        foreach (Family family in families)
        {
            Curve clear = 1 - family.History.Last(grid.Length), rise = family.Rise.Last(grid.Length);
            Curve? history = family.History.IsZero ? null : grid.Drain(family.HistoryAt(people.Life, grid.Edges[0]), rise * untested, testing + rates[(int)Knowledge.History]);
            foreach ((int g, double share) in family.Members)
            {
                bool positive = people.Genotypes[g].Positive;
                Curve? tested = screened[positive ? 1 : 0];
                Add(g, Knowledge.Nothing, share, clear * untested);
                Add(g, positive ? Knowledge.Positive : Knowledge.Negative, share, tested is null ? null : clear * tested);
                if (history is not null)
                {
                    Knowledge known = positive ? Knowledge.PositiveWithHistory : Knowledge.NegativeWithHistory;
                    Add(g, Knowledge.History, share, history);
                    Add(g, known, share, grid.Drain(0, tested is null ? testing * history : (testing * history) + (rise * tested), rates[(int)known]));
                }
            }
        }

        Cells = [.. waiting.Select(cell => new Cell(cell.Key.Item1, cell.Key.Item2, cell.Value, cell.Value * rates[(int)cell.Key.Item2]))];
    }

    public Cell[] Cells { get; }

    private void Add(int genotype, Knowledge known, double share, Curve? curve)
    {
        if (curve is not null)
        {
            waiting[(genotype, known)] = waiting.TryGetValue((genotype, known), out Curve? sum) ? sum + (share * curve) : share * curve;
        }
    }

    internal sealed record Cell(int Genotype, Knowledge Known, Curve Waiting, Curve Buying);
}
