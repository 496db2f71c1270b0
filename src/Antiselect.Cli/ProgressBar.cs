using Spectre.Console;

namespace Antiselect.Cli;

/// <summary>A bar on standard error, which appears only if the work takes long enough to need one.</summary>
internal sealed class ProgressBar : IProgress<double>
{
    private double done;

    public static T While<T>(Func<IProgress<double>, T> work)
    {
        var bar = new ProgressBar();
        Task<T> running = Task.Run(() => work(bar));
        if (Task.WaitAny([running], 700) < 0)
        {
            bar.Draw(running);
        }

        return running.GetAwaiter().GetResult();
    }

    public void Report(double value) => Volatile.Write(ref done, value);

    private void Draw(Task running) => AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
        .Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
        .Start(context =>
        {
            ProgressTask task = context.AddTask("Running (Ctrl+C stops)", maxValue: 1);
            while (Task.WaitAny([running], 100) < 0)
            {
                task.Value = Volatile.Read(ref done);
            }
        });
}
