using Antiselect.Cli;

if (args is ["run" or "assess", ..] && Environment.ProcessorCount > 1)
{
    WarmUp.Start();
}

// The first Ctrl+C asks the run to stop; a second ends the process at once.
using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
};
using Stream output = Console.OpenStandardOutput();
return new Tool(output, Console.Error, stop.Token) { ShowsProgress = !Console.IsErrorRedirected }.Run(args);

// Declared so that the web framework does not make it public.
internal sealed partial class Program;
