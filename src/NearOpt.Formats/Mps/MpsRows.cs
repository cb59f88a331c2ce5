using System.Runtime.InteropServices;

namespace NearOpt.Formats;

/// <summary>The ROWS, RHS and RANGES sections, which together give each row its bounds.</summary>
internal sealed class MpsRows(LineReader lines, MpsFields fields, ParsedModel model)
{
    /// <summary>What <see cref="Find"/> gives for the objective.</summary>
    public const int Objective = -1;

    /// <summary>What <see cref="Find"/> gives for the other N rows.</summary>
    public const int Ignored = -2;

    private readonly List<MpsRow> rows = [];
    private readonly NameIndex positions = new();
    private readonly MpsSetName sideSet = new("RHS", model.Warnings);
    private readonly MpsSetName rangeSet = new("RANGES", model.Warnings);
    private MpsRow objective;

    /// <summary>The row that OBJNAME chooses. Without it, the first N row is the objective.</summary>
    public string? ObjectiveName { get; set; }

    private bool HasObjective => objective.Name is not null;

    public bool Contains(ReadOnlySpan<char> name) => positions.Contains(name);

    public int Find(ReadOnlySpan<char> name) =>
        positions.TryFind(name, out var row)
            ? row
            : throw lines.Error(
                $"row {Words.Quote(name)} is not declared. Add it to the ROWS section, or correct its spelling."
            );

    /// <summary>
    /// Drops the comment after a line's pairs of a row and a number. A row's name may start as one does.
    /// </summary>
    public void DropComment()
    {
        for (var f = 2; f < fields.Count; f++)
        {
            if (fields.MayBeComment(f) && !Contains(fields[f]))
                fields.EndAtComment(f);
        }
    }

    public void ReadDeclaration()
    {
        fields.EndAtComment(2);
        var type = fields[0].Length == 1 ? char.ToUpperInvariant(fields[0][0]) : '?';
        // Gurobi gives each of several objectives a priority, a weight and two tolerances.
        if (type == 'N' && fields.Count == 6 && Numbers.TryParse(fields[2], out _))
            throw Unsupported.MultiObjective.At(lines);
        if (fields[0].Is("S1") || fields[0].Is("S2"))
            throw Unsupported.SosOutsideSection.At(lines);
        if (fields.Count != 2 || type is not ('N' or 'L' or 'G' or 'E'))
            throw fields.Expected("a row type (N, L, G or E) and a name");
        Declare(new(fields[1].ToString(), type, lines.Number));
    }

    /// <summary>Reads a line of RHS or RANGES.</summary>
    public void ReadValues(bool areRanges)
    {
        DropComment();
        if (fields.Count is < 2 or > 5)
            throw fields.Expected("a set name, then one or two pairs of a row and a number");
        var last = fields[fields.Count - 1];
        if (int.IsEvenInteger(fields.Count) && !Contains(fields[0]) && Contains(last))
            throw lines.Error($"row {Words.Quote(last)} is given no value. Write a number after its name.");
        var hasSet = int.IsOddInteger(fields.Count);
        if (hasSet)
            (areRanges ? rangeSet : sideSet).Note(fields[0]);
        for (var f = hasSet ? 1 : 0; f < fields.Count; f += 2)
            SetValue(Find(fields[f]), Numbers.Read(fields[f + 1], lines), areRanges);
    }

    /// <summary>Hands the rows and the objective's constant to the model.</summary>
    public void Finish()
    {
        if (!HasObjective && ObjectiveName is not null)
        {
            throw lines.Error(
                $"OBJNAME names {Words.Quote(ObjectiveName)}, which is not an N row. "
                    + "Declare it under ROWS, after OBJNAME."
            );
        }
        if (!HasObjective)
            model.Warnings.Add("the file has no N row, so the objective is 0.");
        model.Constant = -(objective.RightHandSide ?? 0);
        foreach (var row in rows)
        {
            var (lower, upper) = row.Interval();
            model.AddRow(row.Name, lower, upper, row.Line);
        }
    }

    private void Declare(MpsRow row)
    {
        var position = PositionOf(row);
        if (!positions.TryAdd(row.Name, position))
            throw lines.Error($"row {Words.Quote(row.Name)} is declared twice. Give each row its own name.");
        if (position == Objective)
            objective = row;
        else if (position == Ignored)
            WarnOfIgnored(row.Name);
        else
            rows.Add(row);
    }

    private int PositionOf(MpsRow row)
    {
        if (row.Type != 'N')
            return rows.Count;
        var isChosen = ObjectiveName is null || ObjectiveName == row.Name;
        return isChosen && !HasObjective ? Objective : Ignored;
    }

    private void WarnOfIgnored(string name) =>
        model.Warnings.Add(
            $"the N row {Words.Quote(name)} is neither the objective nor a constraint, so it was left out."
        );

    private void SetValue(int position, double value, bool isRange)
    {
        if (position == Ignored)
            return;
        ref var row = ref position == Objective ? ref objective : ref CollectionsMarshal.AsSpan(rows)[position];
        var earlier = isRange ? row.Range : row.RightHandSide;
        if (earlier is not null && earlier != value)
        {
            model.Warnings.Add(
                $"row {Words.Quote(row.Name)} is given a second value. The first was kept; some solvers keep the last."
            );
            return;
        }
        row = isRange ? row with { Range = value } : row with { RightHandSide = value, Line = lines.Number };
    }
}
