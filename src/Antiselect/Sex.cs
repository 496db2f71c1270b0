namespace Antiselect;

/// <summary>Whose rates apply. Formulas see it as <c>male</c>, 1 or 0.</summary>
public enum Sex
{
    /// <summary>Women.</summary>
    Female,

    /// <summary>Men.</summary>
    Male,

    /// <summary>Equal numbers of each at birth, priced apart. For markets only.</summary>
    Both,
}
