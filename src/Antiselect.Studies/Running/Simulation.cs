using Antiselect.Numerics;
using Antiselect.Rates;
using Antiselect.Studies.Analyses;

namespace Antiselect.Studies.Running;

/// <summary>The stored results of a simulation.</summary>
/// <param name="Simulation">Gives the inputs of any draw again.</param>
/// <param name="Central">The rows at the study's own values.</param>
/// <param name="Cells">The numeric results among them.</param>
/// <param name="Values">By cell and draw; NaN where a draw was invalid or had no such row.</param>
/// <param name="Warnings">What was left out.</param>
internal sealed record Draws(Simulation Simulation, ResultTable Central, (int Row, int Column)[] Cells, double[][] Values, string[] Warnings);

/// <summary>Runs one scenario for each random draw of its uncertain inputs.</summary>
internal sealed class Simulation
{
    public const int MostDraws = 10_000_000;
    public const int MostValues = 100_000_000;

    public static readonly Field Field = new(
        "simulation",
        Shape.Map(
            new("draws", Shape.Whole, "How many; by default 1000."),
            new("seed", Shape.Whole, "The same seed gives the same result; by default 1."),
            new("from_disorders", Shape.Flag, "Whether to draw the uncertain figures of each disorder too."),
            new("invalid_draws", Shape.Words("refuse", "skip"), "Whether a draw that makes an input invalid stops the run, or is left out with a warning.")),
        "How to draw the uncertain inputs.");

    private readonly Study study;
    private readonly Setting scenario;
    private readonly List<(int First, int Count, Sampler Sampler)> groups = [];
    private readonly List<Scalar> keys = [];
    private readonly ulong[] streams;

    private Simulation(Study study, Setting scenario)
    {
        (this.study, this.scenario) = (study, scenario);
        Setting settings = scenario["simulation"];
        Count = (int)Guard.Within(settings["draws"].WholeOrNull() ?? 1000, 2, MostDraws, "simulation.draws");
        foreach (Setting entry in scenario["uncertain"].Entries)
        {
            Add(entry, Distributions.Names(entry));
        }

        foreach ((int index, Setting item) in settings["from_disorders"].Flag() is true ? scenario["disorders"].Items.Index() : [])
        {
            // The study's own distribution for a disorder's figure takes the place of the disorder's.
            Setting disorder = item.Expand(Shelf.Disorders, Formula.Age);
            string name = scenario["disorders"].Node is Sequence list && Overrides.IndexOf(list, disorder["name"].Text) == index ? disorder["name"].Text : Sentence.Of($"{index}");
            foreach (Setting entry in disorder["uncertain"].Entries)
            {
                string[] paths = [.. Distributions.Names(entry).Select(key => $"disorders.{name}.{(disorder["define"][key].Exists ? "define." : "")}{key}")];
                Add(entry, keys.Exists(key => paths.Contains(key.Text)) ? [] : paths);
            }
        }

        Guard.That(keys.Count > 0, "simulation", $"There is nothing to draw; add distributions under 'uncertain', or remove 'simulation'.");
        Guard.Distinct(keys.Select(key => key.Text).Concat(study.Sweep.Keys), "uncertain");

        // Disorders draw a figure named shared_… together, since it is one fact that each file must state for itself.
        streams = [.. keys.Select(key => Uniform.Stream(settings["seed"].WholeOrNull() ?? 1, key.Text.Split('.')[^1] is var name && name.StartsWith("shared_", StringComparison.Ordinal) ? name : key.Text))];
    }

    public int Count { get; }

    /// <summary>The uncertain inputs, as people read them.</summary>
    public string[] Names => [.. keys.Select(key => key.Text.StartsWith("disorders.", StringComparison.Ordinal) ? key.Text["disorders.".Length..].Replace(".define.", ": ", StringComparison.Ordinal) : key.Text)];

    /// <summary>The scenario's simulation, if it has one, with its keys checked.</summary>
    public static Simulation? Read(Study study, Setting scenario)
    {
        if (!scenario["uncertain"].Exists && !scenario["simulation"].Exists)
        {
            return null;
        }

        var simulation = new Simulation(study, scenario);
        double[] middle = [.. simulation.keys.Select(_ => 0.5)];
        simulation.Transform(middle);
        var faults = new Faults();
        faults.Check(StudyFormat.ShapeOf(study.AnalysisName, study.Analysis), simulation.With(i => middle[i]));
        faults.ThrowIfAny();
        return simulation;
    }

    /// <summary>The inputs of one draw, which depend on the seed and the draw's number alone.</summary>
    public void Inputs(int draw, Span<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Uniform.At(streams[i], draw);
        }

        Transform(values);
    }

    public Draws Run(ResultTable central, Work work, double from, double to)
    {
        (int Row, int Column)[] cells = [.. central.Cells.SelectMany((row, r) => Enumerable.Range(0, row.Length).Where(c => !central.Layout[c].IsKey && row[c] is double).Select(c => (r, c)))];
        Guard.That((long)cells.Length * Count <= MostValues, "simulation.draws", $"{Count} draws of {cells.Length} results are past the limit of {MostValues} stored values; draw or report fewer.");
        double[][] values = Array.ConvertAll(cells, _ => new double[Count]);
        bool skip = scenario["simulation"]["invalid_draws"].TextOrNull == "skip";
        bool rough = study.Analysis.Read(scenario).Rough?.Invoke(work.Cancel) is { } coarse && cells.All(cell => coarse.Cells[cell.Row][cell.Column] is double x
            && Math.Abs(x - (double)central.Cells[cell.Row][cell.Column]!) <= 1e-9 + (1e-3 * Math.Abs(x)));
        var rowKeys = new RowKeys(central);
        var invalid = new SortedDictionary<int, StudyException>();
        (int skipped, int reshaped) = (0, 0);
        void Draw(double[] inputs, int draw)
        {
            Inputs(draw, inputs);
            try
            {
                Setting drawn = With(i => inputs[i]);
                ResultTable rows = drawn.Placing(() => study.Analysis.Read(drawn) is var job && rough ? job.Rough!(work.Cancel) : job.Run(work.Cancel).Rows);
                int[] places = rowKeys.Find(rows);
                for (int c = 0; c < cells.Length; c++)
                {
                    values[c][draw] = places[cells[c].Row] < 0 ? double.NaN : rows.Cells[places[cells[c].Row]][cells[c].Column] is double x && double.IsFinite(x) ? x
                        : throw drawn.Fault("A result is too large or too small to compute.");
                }

                Interlocked.Add(ref reshaped, rows.Count != central.Count || places.Contains(-1) ? 1 : 0);
            }
            catch (StudyException e)
            {
                string which = Sentence.Of($"This arose in draw {draw + 1}, with {string.Join(", ", Names.Zip(inputs, (name, x) => Sentence.Of($"{name} = {x:G4}")).Take(12))}.");
                var fault = new StudyException(e.Faults[0] with { Message = $"{e.Faults[0].Message} {which}{(skip ? "" : " Narrow the distribution, or set 'invalid_draws: skip' under 'simulation'.")}" });
                Array.ForEach(values, column => column[draw] = double.NaN);
                lock (invalid)
                {
                    (skipped, invalid[draw]) = skip ? (skipped + 1, fault) : throw fault;
                    invalid.Remove(invalid.Count > 1 ? invalid.Keys.Last() : -1);
                }
            }
        }

        work.ForEach(Count, () => new double[keys.Count], Draw, from, to);
        return skipped > Count - 2 ? throw invalid.Values.First() : new(this, central, cells, values,
        [
            .. invalid.Values.Select(first => Sentence.Of($"{skipped} of {Count} draws were invalid and are left out, which biases the intervals. The first: {first.Message}")),
            .. reshaped == 0 ? [] : new[] { Sentence.Of($"{reshaped} of {Count} draws gave other rows than the central values do. Each row's statistics cover the draws that have it.") },
        ]);
    }

    private void Add(Setting entry, string[] names)
    {
        if (names.Length > 0)
        {
            groups.Add((keys.Count, names.Length, Distributions.Read(entry)));
            keys.AddRange(names.Select(name => new Scalar(entry.KeyPlace, name)));
        }
    }

    private void Transform(Span<double> values)
    {
        foreach ((int first, int count, Sampler sampler) in groups)
        {
            sampler(values.Slice(first, count));
        }
    }

    private Setting With(Func<int, Formula> value) => study.Open(keys.Index().Aggregate(
        (Mapping)scenario.Node!, (root, key) => Overrides.Set(root, key.Item, new Scalar(key.Item.Place, "") { Given = value(key.Index) }, study.Inputs)));

    /// <summary>Matches a draw's rows to the central ones by their keys, since a draw may have more or fewer.</summary>
    private sealed class RowKeys(ResultTable central)
    {
        private readonly int[] columns = [.. Enumerable.Range(0, central.Layout.Length).Where(c => central.Layout[c].IsKey)];

        public int[] Find(ResultTable rows) => [.. central.Cells.Select((row, r) => r < rows.Count && Same(row, rows.Cells[r]) ? r : rows.Cells.FindIndex(other => Same(row, other)))];

        private bool Same(object?[] a, object?[] b) => Array.TrueForAll(columns, c => Equals(a[c], b[c]));
    }
}
