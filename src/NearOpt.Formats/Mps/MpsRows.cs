using System.Runtime.InteropServices;

namespace NearOpt.Formats;

/// <summary>The ROWS, RHS and RANGES sections, which together give each row its bounds.</summary>
internal sealed class MpsRows(LineReader lines, MpsFields fields, ParsedModel model)
{
    /// <summary>What <see cref="Find"/> gives for the objective, and for the other N rows.</summary>
    public const int Objective = -1,
        Ignored = -2;

    private readonly List<Row> rows = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> positions = new Dictionary<
        string,
        int
    >(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly MpsSetName sideSet = new("RHS", model.Warnings),
        rangeSet = new("RANGES", model.Warnings);
    private Row objective;

    /// <summary>The row that OBJNAME chooses. Without it, the first N row is the objective.</summary>
    public string? ObjectiveName { get; set; }

    public bool Contains(ReadOnlySpan<char> name) => positions.ContainsKey(name);

    public int Find(ReadOnlySpan<char> name) =>
        positions.TryGetValue(name, out var row)
            ? row
            : throw lines.Error(
                $"row {Words.Quote(name)} is not declared. Add it to the ROWS section, or correct its spelling."
            );

    public void ReadDeclaration()
    {
        fields.EndAtComment(2);
        var type = fields[0] is [var letter] ? char.ToUpperInvariant(letter) : '?';
        if (type == 'N' && fields.Count == 6 && Numbers.TryParse(fields[2], out _))
            throw Unsupported.MultiObjective.At(lines);
        if (fields[0].Is("S1") || fields[0].Is("S2"))
            throw Unsupported.Sos.At(lines);
        if (fields.Count != 2 || type is not ('N' or 'L' or 'G' or 'E'))
            throw fields.Expected("a row type (N, L, G or E) and a name");
        var name = fields[1].ToString();
        var position =
            type != 'N' ? rows.Count
            : objective.Name is null && (ObjectiveName ?? name) == name ? Objective
            : Ignored;
        if (!positions.Dictionary.TryAdd(name, position))
            throw lines.Error($"row {Words.Quote(name)} is declared twice. Give each row its own name.");
        if (position == Objective)
            objective = new(name, type, lines.Number);
        else if (position == Ignored)
            model.Warnings.Add(
                $"the N row {Words.Quote(name)} is neither the objective nor a constraint, so it was left out."
            );
        else
            rows.Add(new(name, type, lines.Number));
    }

    /// <summary>Reads a line of RHS or RANGES.</summary>
    public void ReadValues(bool areRanges)
    {
        if (!Contains(fields[3]))
            fields.EndAtComment(3);
        fields.EndAtComment(5);
        if (fields.Count is < 2 or > 5)
            throw fields.Expected("a set name, then one or two pairs of a row and a number");
        var first = fields.Count % 2;
        if (first == 1)
            (areRanges ? rangeSet : sideSet).Note(fields[0]);
        for (var f = first; f < fields.Count; f += 2)
        {
            var (position, value) = (Find(fields[f]), Numbers.Read(fields[f + 1], lines));
            if (position == Ignored)
                continue;
            ref var row = ref position == Objective ? ref objective : ref CollectionsMarshal.AsSpan(rows)[position];
            if ((areRanges ? row.Range : row.Side) is { } earlier && earlier != value)
                model.Warnings.Add(
                    $"row {Words.Quote(row.Name)} is given a second value. The first was kept; some solvers keep the last."
                );
            else
                row = areRanges ? row with { Range = value } : row with { Side = value, Line = lines.Number };
        }
    }

    /// <summary>Hands the rows and the objective's constant to the model.</summary>
    public void Finish()
    {
        if (objective.Name is null && ObjectiveName is not null)
            throw lines.Error(
                $"OBJNAME names {Words.Quote(ObjectiveName)}, which is not an N row. Declare it under ROWS, after OBJNAME."
            );
        if (objective.Name is null)
            model.Warnings.Add("the file has no N row, so the objective is 0.");
        model.Constant = -(objective.Side ?? 0);
        foreach (var row in rows)
        {
            var (side, width) = (
                row.Side ?? 0,
                Numbers.AsBound(Math.Abs(row.Range ?? (row.Type == 'E' ? 0 : double.PositiveInfinity)))
            );
            var reachesDown = row.Type == 'L' || (row.Type == 'E' && row.Range < 0);
            var other =
                double.IsInfinity(width) ? (reachesDown ? -width : width)
                : reachesDown ? side - width
                : side + width;
            model.AddRow(row.Name, reachesDown ? other : side, reachesDown ? side : other, row.Line);
        }
    }

    private readonly record struct Row(string Name, char Type, long Line, double? Side = null, double? Range = null);
}
