using Antiselect.Numerics;
using Antiselect.Rates;

namespace Antiselect.MultiState;

/// <summary>
/// The first moments or probabilities of a <see cref="MarkovSolver"/>, by the same steps, for eight sets of parameters at once.
/// It takes only the easy road: where a rate is invalid or stiff, or steps grow short, it gives up and leaves those draws to that solver.
/// </summary>
internal sealed class LaneSolver
{
    private const int N = Panel.Size;

    private static readonly double[] Damped = Panel.Rule.Damped, AtEnd = [.. Enumerable.Range(0, N).Select(j => Panel.Rule.Basis(j, 1))];

    private readonly StateModel model;
    private readonly Cashflows? flows;
    private readonly MarkovEquations equations;
    private readonly Evaluator evaluator;
    private readonly List<double> edges = [];
    private readonly Lanes[] now, whole, half, halves, stages, slopes, decay, source;
    private readonly (int Move, int Column)[][] links;
    private readonly int size, moves;
    private readonly double end;

    private LaneSolver(StateModel model, Cashflows? flows, MarkovEquations equations, Breaks breaks, double end)
    {
        (this.model, this.flows, this.equations, this.end, size, moves) = (model, flows, equations, end, equations.States.Length, model.Rates.Length);
        evaluator = new([.. equations.Quantities.Select(q => q.Formula)], 3 * N);
        (now, whole, half, halves) = (new Lanes[size], new Lanes[size], new Lanes[size], new Lanes[size]);
        (stages, slopes, decay, source) = (new Lanes[size * N], new Lanes[size * N], new Lanes[size * N], new Lanes[size * N]);
        (int[] rows, int[] columns) = flows is null ? (equations.To, equations.From) : (equations.From, equations.To);
        links = [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, moves).Where(e => rows[e] == i && columns[e] >= 0).Select(e => (e, columns[e])).ToArray())];
        model.Timeline(breaks, flows, end, edges);
    }

    /// <summary>A solver, unless the parameters move the breaks, so that lanes could not share their steps.</summary>
    public static LaneSolver? For(StateModel model, Cashflows? flows, double end)
    {
        var equations = new MarkovEquations(model, flows, 1);
        var breaks = new Breaks(equations.Quantities.Select(q => q.Formula));
        return breaks.Uses.HasFlag(Uses.Parameter) ? null : new(model, flows, equations, breaks, end);
    }

    /// <summary>Fills in values by time and state, laid out as in <see cref="Values"/>.</summary>
    public bool TrySolve(Lanes[] parameters, Span<Lanes> values)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            evaluator.SetParameter(i, parameters[i]);
            flows?.SetParameter(i, parameters[i]);
        }

        bool forward = flows is null;
        for (int i = 0; i < size; i++)
        {
            now[i] = forward && i == model.Start ? Lanes.One : default;
        }

        double error = 0;
        for (int k = 0, report = forward ? 0 : model.Times.Length - 1; k < edges.Count && report >= 0; k++)
        {
            int edge = forward ? k : edges.Count - 1 - k;
            if (k > 0 && !Cross(edges[forward ? edge - 1 : edge + 1], edges[edge], ref error))
            {
                return false;
            }

            Pay(Timing.Advance, edges[edge]);
            for (; model.Reports(report, edges[edge]); report += forward ? 1 : -1)
            {
                for (int i = 0; i < size; i++)
                {
                    values[(report * model.States.Length) + equations.States[i]] = now[i];
                }
            }

            Pay(Timing.Arrears, edges[edge]);
        }

        return error <= model.Tolerance;
    }

    private void Pay(Timing timing, double time)
    {
        for (int i = 0; i < size && flows is { HasDates: true }; i++)
        {
            now[i] += flows.DueInLanes(timing, equations.States[i], time, 0, end);
        }
    }

    private bool Cross(double time, double goal, ref double total)
    {
        for (double width = goal - time, shortest = Math.Abs(width) / 100; time != goal;)
        {
            double next = Math.Abs(width) >= 0.999 * Math.Abs(goal - time) ? goal : time + width, length = Math.Abs(next - time);
            double error = Evaluate(time, next) && Step(0, length, now, whole) && Step(1, length / 2, now, half) && Step(2, length / 2, half, halves) ? Error() : double.PositiveInfinity;
            if (error <= model.Tolerance / 10)
            {
                halves.CopyTo(now, 0);
                (time, total) = (next, total + error);
            }
            else if (Math.Abs(width = (next - time) / 2) < shortest)
            {
                return false;
            }
        }

        return true;
    }

    private bool Evaluate(double start, double stop)
    {
        for (int part = 0; part < 3; part++)
        {
            Lanes times = MarkovEquations.Times(start, stop, part);
            for (int j = 0; j < N; j++)
            {
                evaluator.SetClocks((part * N) + j, Panel.All(model.Contract.Age + times[j]), default, Panel.All(times[j]));
            }
        }

        evaluator.Run(3 * N);

        // Only signs are checked here. A value that is not finite stops the iteration from settling.
        Lanes least = default;
        for (int e = 0; e < moves; e++)
        {
            foreach (Lanes rate in evaluator.Output(e))
            {
                least = Vector512.MinNative(least, rate);
            }
        }

        return Vector512.GreaterThanOrEqualAll(least, default);
    }

    /// <summary>One implicit step, by Gauss-Seidel iteration over states and nodes, which needs half the rounds of the plain kind.</summary>
    private bool Step(int part, double width, Lanes[] start, Lanes[] finish)
    {
        int first = part * N;
        decay.AsSpan().Fill(Panel.All(flows is null ? 0 : model.Contract.Interest.Force));
        for (int i = 0; i < size; i++)
        {
            stages.AsSpan(i * N, N).Fill(start[i]);
            (flows is null ? default : evaluator.Output((2 * moves) + i).Slice(first, N)).CopyTo(source.AsSpan(i * N));
        }

        for (int e = 0; e < moves; e++)
        {
            ReadOnlySpan<Lanes> rates = evaluator.Output(e).Slice(first, N), lumps = flows is null ? default : evaluator.Output(moves + e).Slice(first, N);
            for (int j = 0, at = equations.From[e] * N; j < N; j++, at++)
            {
                decay[at] += rates[j];
                source[at] = lumps.IsEmpty ? default : Vector512.MultiplyAddEstimate(rates[j], lumps[j], source[at]);
            }
        }

        for (int round = 0; round < 40; round++)
        {
            bool settled = true;
            for (int i = 0; i < size; i++)
            {
                settled &= Sweep(i, first, width, start[i]);
            }

            for (int i = 0; i < size && settled; i++)
            {
                finish[i] = start[i];
                for (int j = 0; j < N; j++)
                {
                    finish[i] = Vector512.MultiplyAddEstimate(stages[(i * N) + j] - start[i], Panel.All(AtEnd[j]), finish[i]);
                }
            }

            if (settled)
            {
                return true;
            }
        }

        return false;
    }

    private bool Sweep(int state, int first, double width, Lanes start)
    {
        Span<Lanes> y = stages.AsSpan(state * N, N), f = slopes.AsSpan(state * N, N);
        ReadOnlySpan<Lanes> loss = decay.AsSpan(state * N, N), gain = source.AsSpan(state * N, N);
        for (int j = 0; j < N; j++)
        {
            f[j] = gain[j] - (loss[j] * y[j]);
        }

        foreach ((int move, int column) in links[state])
        {
            ReadOnlySpan<Lanes> rates = evaluator.Output(move).Slice(first, N), other = stages.AsSpan(column * N, N);
            for (int j = 0; j < N; j++)
            {
                f[j] = Vector512.MultiplyAddEstimate(rates[j], other[j], f[j]);
            }
        }

        Lanes change = default;
        for (int j = 0; j < N; j++)
        {
            ReadOnlySpan<double> a = Damped.AsSpan(j * N, N);
            Lanes sum = (((f[0] * a[0]) + (f[1] * a[1])) + ((f[2] * a[2]) + (f[3] * a[3]))) + (((f[4] * a[4]) + (f[5] * a[5])) + ((f[6] * a[6]) + (f[7] * a[7])));
            Lanes move = Vector512.MultiplyAddEstimate(sum, Panel.All(width), start) - y[j];
            (y[j], f[j], change) = (y[j] + move, f[j] - (loss[j] * move), change + Vector512.Abs(move));
        }

        return Vector512.LessThanOrEqualAll(change, (Vector512.Abs(y[N - 1]) + Vector512.Abs(start)) * (model.Tolerance / 100));
    }

    private double Error()
    {
        Lanes largest = Panel.All(1e-300), worst = default;
        for (int i = 0; i < size; i++)
        {
            largest = Vector512.Max(largest, Vector512.Abs(halves[i]));
        }

        for (int i = 0; i < size; i++)
        {
            worst = Vector512.Max(worst, Vector512.Abs(whole[i] - halves[i]) / Vector512.Max(largest * 1e-4, Vector512.Max(Vector512.Abs(now[i]), Vector512.Abs(halves[i]))));
        }

        return Spans.LargestMagnitude(System.Runtime.InteropServices.MemoryMarshal.Cast<Lanes, double>(new ReadOnlySpan<Lanes>(in worst)));
    }
}
