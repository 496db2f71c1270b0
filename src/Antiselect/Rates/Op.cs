namespace Antiselect.Rates;

/// <summary>What a node of a formula does. The other functions of the language are written in terms of these.</summary>
internal enum Op
{
    Constant,
    Input,
    Name,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Exp,
    Ln,
    LnGamma,
    DiGamma,
    Sqrt,
    Abs,
    Floor,
    Min,
    Max,
    Less,
    LessOrEqual,
    Equal,
    If,
    Table,
}

/// <summary>What a formula depends on.</summary>
[Flags]
internal enum Uses
{
    Nothing = 0,
    Age = 1,
    Duration = 2,
    Time = 4,
    Male = 8,
    Parameter = 16,
    Name = 32,
    Clocks = Age | Duration | Time,
}
