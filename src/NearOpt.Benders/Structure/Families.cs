namespace NearOpt.Infrastructure;

/// <summary>
/// The variables whose names differ only in their indices: what stands in brackets or, in a name without brackets, the
/// digits.
/// </summary>
public sealed class Families
{
    private static readonly NameRoles[] Precedence =
    [
        NameRoles.Account,
        NameRoles.Retirement,
        NameRoles.Investment,
        NameRoles.Capacity,
    ];

    private readonly int[] familyOf;
    private readonly List<string> stems = [];
    private readonly NameRoles[] roles;

    /// <summary>Reads each name once. The roles say what each stem means.</summary>
    public Families(ImmutableArray<string> names, IReadOnlyDictionary<string, NameRoles> rolesByStem)
    {
        familyOf = new int[names.Length];
        var known = new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();
        var buffer = new char[names.Select(name => name.Length).DefaultIfEmpty().Max()];
        for (var j = 0; j < names.Length; j++)
        {
            var stem = HasOneIndex(names[j], out var length) ? names[j].AsSpan(0, length) : WriteStem(names[j], buffer);
            if (known.TryGetValue(stem, out familyOf[j]))
                continue;
            familyOf[j] = stems.Count;
            known[stem] = stems.Count;
            stems.Add(stem.ToString());
        }
        roles = [.. stems.Select(stem => rolesByStem.GetValueOrDefault(stem))];
    }

    /// <summary>Each family's name without its indices.</summary>
    public IReadOnlyList<string> Stems => stems;

    /// <summary>The number of a variable's family.</summary>
    public int Of(int variable) => familyOf[variable];

    /// <summary>A variable's name without its indices.</summary>
    public string StemOf(int variable) => stems[familyOf[variable]];

    /// <summary>Of the roles that a name has in the design or its accounting, the one that holds.</summary>
    public NameRoles RoleOf(int variable) => Array.Find(Precedence, role => Says(variable, role));

    /// <summary>Whether a variable's name has any of these roles.</summary>
    public bool Says(int variable, NameRoles any) => (roles[familyOf[variable]] & any) != 0;

    /// <summary>Takes roles from a family that the rows show it not to have.</summary>
    public void Strike(int family, NameRoles wrong) => roles[family] &= ~wrong;

    private static int DepthChange(char letter) =>
        letter switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };

    /// <summary>
    /// Whether a name has the usual form, <c>stem[index]</c>, which takes a fraction of the time to read.
    /// </summary>
    private static bool HasOneIndex(string name, out int stemLength)
    {
        stemLength = name.AsSpan().IndexOfAny('(', '[', '{');
        return stemLength >= 0 && name.AsSpan().IndexOfAny(')', ']', '}') == name.Length - 1;
    }

    /// <summary>Digits before the first bracket stay, as in <c>H2_cap[north]</c>.</summary>
    private static ReadOnlySpan<char> WriteStem(string name, char[] stem)
    {
        var keepsDigits = name.AsSpan().ContainsAny('(', '[', '{');
        var length = 0;
        var depth = 0;
        foreach (var letter in name)
        {
            var change = DepthChange(letter);
            keepsDigits &= change == 0;
            if (depth == 0 && change == 0 && (keepsDigits || !char.IsAsciiDigit(letter)))
                stem[length++] = letter;
            depth = Math.Max(0, depth + change);
        }
        return stem.AsSpan(0, length);
    }
}
