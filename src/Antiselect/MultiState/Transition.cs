using Antiselect.Rates;

namespace Antiselect.MultiState;

/// <summary>A move between two states.</summary>
/// <param name="From">The state left.</param>
/// <param name="To">The state entered.</param>
/// <param name="Rate">The force of transition, μ, a year.</param>
public sealed record Transition(string From, string To, Formula Rate);
