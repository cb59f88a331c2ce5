namespace NearOpt.Formats;

/// <summary>The SOS section, which Xpress calls SETS.</summary>
internal sealed class MpsSets(LineReader lines, MpsFields fields, ParsedModel model)
{
    private const string Layout = "a set such as 'S1 name', or after it a variable and its weight";
    private readonly NameIndex positions = new();

    private int headIndent;
    private bool areMembersIndented;

    // That of the latest head.
    private (char Letter, int Words)? headShape;

    // Null unless the line is a word, or a word and a number, as a member is.
    private (char Letter, int Words)? Shape =>
        fields.Count == 1 || fields.IsWordAndNumber ? (fields[0][0], fields.Count) : null;

    private bool IsMemberOfNamedSet =>
        fields.Count is 3 or 5 && positions.Contains(fields[0]) && model.Variables.Contains(fields[1]);

    public void Read()
    {
        fields.DropEmpty();
        if (IsMemberOfNamedSet)
            ReadMembersOfNamedSet();
        else if (ParsedSets.TypeOf(fields[0]) is { } type && !IsMemberNamedLikeType())
            ReadHead(type);
        else
            ReadMember();
    }

    // A variable may be named s1, and a head may lack a name or have a number for one.
    private bool IsMemberNamedLikeType()
    {
        if (Shape is null || model.Sets.Count == 0 || !model.Variables.Contains(fields[0]))
            return false;
        if (fields.Indent > headIndent)
            return true;
        if (areMembersIndented)
            return false;
        if (Shape != headShape)
            return true;
        throw lines.Error(
            $"{Words.Quote(fields[0])} may start a set or be the variable of that name. "
                + "Give each set a name, as in 'S1 name', or indent its members."
        );
    }

    // 'S1 name' or 'S1 SOS name', and perhaps a priority for branching, which does not change the model.
    private void ReadHead(int type)
    {
        var hasKeyword = fields[1] is "SOS" && fields.Count > 2 && !Numbers.TryParse(fields[2], out _);
        var name = fields[hasKeyword ? 2 : 1].ToString();
        positions.Set(name, model.Sets.Add(name, type));
        (headIndent, headShape) = (fields.Indent, Shape);
    }

    // 'x 1', 'x:1' or 'x', in the latest set.
    private void ReadMember()
    {
        if (model.Sets.Count == 0 || fields.Count > 2)
            throw fields.Expected(Layout);
        var name = fields[0];
        var weight = fields[1];
        var colon = name.LastIndexOf(':');
        if (weight.IsEmpty && colon > 0 && !model.Variables.Contains(name))
        {
            weight = name[(colon + 1)..];
            name = name[..colon];
        }
        areMembersIndented = fields.Indent > headIndent;
        Add(model.Sets.Count - 1, name, weight);
    }

    // 'name x 1', and perhaps a second pair.
    private void ReadMembersOfNamedSet()
    {
        positions.TryFind(fields[0], out var set);
        for (var f = 1; f < fields.Count; f += 2)
            Add(set, fields[f], fields[f + 1]);
    }

    private void Add(int set, ReadOnlySpan<char> name, ReadOnlySpan<char> weight) =>
        model.Sets.AddMember(
            set,
            model.Variables.FindOrAddMember(name),
            weight.IsEmpty ? null : Numbers.Read(weight, lines)
        );
}
