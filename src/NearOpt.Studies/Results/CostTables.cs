namespace NearOpt.Infrastructure;

/// <summary>A row of <c>tracked.csv</c>.</summary>
/// <param name="Id">The plan's.</param>
/// <param name="Values">In the order of <see cref="RunManifest.Tracked"/>.</param>
public sealed record TrackedRow(int Id, ImmutableArray<double> Values);

/// <summary>A row of <c>fronts.csv</c>.</summary>
/// <param name="Search">Its number in <c>searches.csv</c>.</param>
/// <param name="Level">From 1, the tightest budget.</param>
/// <param name="Objective">The model's own.</param>
/// <param name="Point">The value of each axis.</param>
public sealed record FrontRow(int Search, int Level, double Objective, ImmutableArray<double> Point);

/// <summary>
/// The columns of the files of tracked quantities, curves and fronts. A file without rows is removed.
/// </summary>
internal static class CostTables
{
    private static readonly string[] CurveColumns = ["axis", "value", "objective"];
    private static readonly string[] FrontColumns = ["search", "level", "objective"];

    public static string TrackedHeader(IEnumerable<string> names) => Csv.Line(["id", .. names.Select(Csv.Text)]);

    public static string Format(TrackedRow row) => Csv.Line([Csv.Number(row.Id), .. row.Values.Select(Csv.Number)]);

    public static void WriteCurves(string folder, IReadOnlyList<CostCurve> curves)
    {
        var rows =
            from curve in curves
            from point in curve.Points
            select new[] { Csv.Text(curve.Axis), Csv.Number(point.Value), Csv.Number(point.Objective) };
        Write(folder, ResultFiles.Curves, CurveColumns, [.. rows]);
    }

    public static void WriteFronts(string folder, IEnumerable<string> axes, List<FrontRow> rows)
    {
        Write(folder, ResultFiles.Fronts, [.. FrontColumns, .. axes.Select(Csv.Text)], rows.ConvertAll(Cells));

        static string[] Cells(FrontRow row) =>
            [Csv.Number(row.Search), Csv.Number(row.Level), Csv.Number(row.Objective), .. row.Point.Select(Csv.Number)];
    }

    public static List<TrackedRow> ReadTracked(string folder, int count) =>
        ResultTables.Read(Path.Combine(folder, ResultFiles.Tracked), 1 + count, cells => new TrackedRow(
            ResultTables.ParseId(cells[0]),
            [.. cells.Skip(1).Select(Csv.ParseNumber)]
        ));

    public static List<CostCurve> ReadCurves(string folder, IReadOnlyList<string> axes)
    {
        var rows = ResultTables.Read(Path.Combine(folder, ResultFiles.Curves), CurveColumns.Length, cells =>
            (Axis: NameIn(cells[0]), Point: new CurvePoint(Csv.ParseNumber(cells[1]), Csv.ParseNumber(cells[2])))
        );
        return
        [
            .. rows.GroupBy(row => row.Axis, row => row.Point).Select(curve => new CostCurve(curve.Key, [.. curve])),
        ];

        string NameIn(string cell) =>
            axes.FirstOrDefault(axis => Csv.Text(axis) == cell) ?? throw new FormatException($"'{cell}' is no axis.");
    }

    public static List<FrontRow> ReadFronts(string folder, int axes) =>
        ResultTables.Read(Path.Combine(folder, ResultFiles.Fronts), FrontColumns.Length + axes, cells => new FrontRow(
            ResultTables.ParseId(cells[0]),
            ResultTables.ParseId(cells[1]),
            Csv.ParseNumber(cells[2]),
            [.. cells.Skip(FrontColumns.Length).Select(Csv.ParseNumber)]
        ));

    private static void Write(string folder, string name, string[] header, List<string[]> rows)
    {
        var path = Path.Combine(folder, name);
        if (rows.Count > 0)
            Csv.Write(path, rows.Prepend(header));
        else
            Disk.Guard(folder, () => File.Delete(path));
    }
}
