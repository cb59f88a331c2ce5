namespace NearOpt.Reporting;

/// <summary>
/// A run's folder, read once for everything that is made from it. All values are in the user's units.
/// </summary>
internal sealed class RunData
{
    /// <exception cref="InputException">A file is damaged, or the model was never solved.</exception>
    public RunData(ResultFolder folder)
    {
        (Manifest, Rows, Journal) = (folder.Manifest, folder.ReadAlternatives(), folder.ReadJournal());
        if (Rows.Count == 0 || Manifest.Optimum is null || Manifest.Budget is null)
            throw new InputException(
                $"{folder.Path} holds no solution: its run ended before the model was solved. Run it again."
            );
        Axes =
        [
            .. Manifest.Axes.Select(axis => new Axis(axis.Name)
            {
                Lower = axis.Lower ?? double.NegativeInfinity,
                Upper = axis.Upper ?? double.PositiveInfinity,
                Cost = axis.Cost,
                IsOpenBelow = axis.OpenBelow,
                IsOpenAbove = axis.OpenAbove,
            }),
        ];
        OptimumIsInside = Axes.Zip(Rows[0].Point)
            .All(pair => Verifier.IsWithin(pair.First.Lower, pair.Second, pair.First.Upper, 1));
        var spans = Spans(OptimumIsInside || Rows.Count == 1 ? Rows : Rows[1..]);
        (Least, Most) = (spans.Least.Freeze(), spans.Most.Freeze());
        Ranges = AxisRange.Of(Axes, Journal.Select(line => line.End).OfType<RangeEnd>());
    }

    public RunManifest Manifest { get; }

    /// <summary>The optimum, then the alternatives.</summary>
    public List<AlternativeRow> Rows { get; }

    public List<JournalLine> Journal { get; }

    /// <summary>Their bounds allow for the limits and the fixed variables.</summary>
    public ImmutableArray<Axis> Axes { get; }

    /// <summary>False when the optimum breaks a limit, and so says nothing about the region.</summary>
    public bool OptimumIsInside { get; }

    /// <summary>Each axis's least value among the solutions in the region.</summary>
    public ImmutableArray<double> Least { get; }

    /// <summary>Each axis's greatest value among the solutions in the region.</summary>
    public ImmutableArray<double> Most { get; }

    /// <summary>Null for an axis with an end that was not computed.</summary>
    public ImmutableArray<AxisRange?> Ranges { get; }

    /// <summary>Whether the solutions in the region differ on an axis by more than solver noise.</summary>
    public bool Varies(int axis) => Differ(Least[axis], Most[axis]);

    /// <summary>Each solution, the optimum first, on the axes that are not open and on which any two differ.</summary>
    public double[][] VaryingPoints()
    {
        var (least, most) = Spans(Rows);
        int[] kept = [.. Enumerable.Range(0, Axes.Length).Where(i => !Axes[i].IsOpen && Differ(least[i], most[i]))];
        return [.. Rows.Select(row => Array.ConvertAll(kept, i => row.Point[i]))];
    }

    /// <summary>
    /// The widest first, by the range where that is known and finite, and by the spread found elsewhere. Open axes,
    /// whose values are arbitrary, come last.
    /// </summary>
    public IEnumerable<int> ByWidth() =>
        Enumerable
            .Range(0, Axes.Length)
            .OrderBy(i => Axes[i].IsOpen)
            .ThenByDescending(i =>
                Ranges[i] is { Mark: not RangeMark.Open } range ? range.Max.Value - range.Min.Value
                : Varies(i) ? Most[i] - Least[i]
                : 0
            )
            .ThenByDescending(i => Math.Abs(Most[i]));

    private static bool Differ(double least, double most) => most - least > 1e-6 * Math.Max(1, Math.Abs(most));

    private static (double[] Least, double[] Most) Spans(List<AlternativeRow> rows)
    {
        var (least, most) = (rows[0].Point.ToArray(), rows[0].Point.ToArray());
        foreach (var row in rows)
        {
            for (var i = 0; i < least.Length; i++)
                (least[i], most[i]) = (Math.Min(least[i], row.Point[i]), Math.Max(most[i], row.Point[i]));
        }
        return (least, most);
    }
}
