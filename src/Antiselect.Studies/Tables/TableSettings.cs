using Antiselect.Rates;

namespace Antiselect.Studies.Tables;

/// <summary>Reads a table's settings in a study.</summary>
internal static class TableSettings
{
    public static readonly Shape Shape = Shape.Anything.Then(s => Read(s));

    public static LifeTable Read(Setting s) => s.Node is Mapping ? LifeTable.Mix([.. s["mix"].Items.Select(Read)]) : BuiltInTables.Find(s.Text)?.Table ?? s.Scope.Table(s.Text, s.Scalar)!;
}
