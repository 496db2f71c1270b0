namespace Antiselect.Demand;

/// <summary>How much people buy, relative to what they buy at a fair price, as a function of price over their own cost.</summary>
public sealed class DemandCurve
{
    private DemandCurve(bool isExponential, double sensitivity) => (IsExponential, Sensitivity) = (isExponential, Guard.Within(sensitivity, 0, 200, "demand_curve"));

    /// <summary>Price makes no difference.</summary>
    public static DemandCurve Fixed { get; } = new(false, 0);

    internal bool IsExponential { get; }

    internal double Sensitivity { get; }

    /// <summary>exp(1 − (price ÷ cost)^γ), which is never more than e.</summary>
    public static DemandCurve Exponential(double sensitivity) => new(true, sensitivity);

    /// <summary>(cost ÷ price)^λ.</summary>
    public static DemandCurve IsoElastic(double elasticity) => new(false, elasticity);

    internal DemandCurve With(double sensitivity) => new(IsExponential, sensitivity);

    /// <summary>Relative demand at a ratio of price to cost.</summary>
    internal double At(double ratio) => Math.Exp(Log(Math.Log(ratio), Sensitivity).Demand);

    /// <summary>The log of relative demand, which does not underflow, and its elasticity, from the log of price over cost.</summary>
    internal (double Demand, double Elasticity) Log(double logRatio, double sensitivity)
    {
        double power = IsExponential ? Math.Exp(Math.Min(600, sensitivity * logRatio)) : 1;
        return (IsExponential ? 1 - power : -sensitivity * logRatio, sensitivity * power);
    }
}
