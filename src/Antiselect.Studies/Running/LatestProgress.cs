namespace Antiselect.Studies.Running;

/// <summary>Holds the share done, for whoever shows it to read at their own pace.</summary>
internal sealed class LatestProgress : IProgress<double>
{
    private double done;

    public double Value => Volatile.Read(ref done);

    public void Report(double value) => Volatile.Write(ref done, value);
}
