using System.Text.RegularExpressions;

namespace NearOpt.Formats;

/// <summary>The SOS section of an LP file, as in <c>curve: S2:: a:1 b:2 c:3</c>.</summary>
internal sealed partial class LpSets(LpCursor cursor, LpScanner scanner, ParsedModel model)
{
    private const string Form = "Write a set as 'name: S1:: x:1 y:2'.";
    private int? current;

    /// <summary>Reads the head of a set or one of its members, which may be spread over any lines.</summary>
    public void Read()
    {
        if (!TryReadHead())
            ReadMember(current ?? throw cursor.Expected("'S1::' or 'S2::'", Form));
    }

    private bool TryReadHead()
    {
        var found = Head().EnumerateMatches(cursor.Next);
        if (!found.MoveNext())
            return false;
        var head = Head().Match(cursor.Next[..found.Current.Length].ToString());
        current = model.Sets.Add(head.Groups["name"].Value, ParsedSets.TypeOf(head.Groups["type"].ValueSpan)!.Value);
        cursor.Skip(head.Length);
        return true;
    }

    private void ReadMember(int set)
    {
        // A name may hold colons too.
        var word = cursor.Next.FirstWord();
        var colon = model.Variables.Contains(word) ? -1 : word.LastIndexOf(':');
        if (colon == 0)
            throw cursor.Expected("a variable", Form);
        var name = colon < 0 ? word : word[..colon];
        var column = model.Variables.FindOrAddMember(name);
        cursor.Skip(name.Length);
        if (cursor.Next[0] != ':')
            throw cursor.Expected("':' and a weight", Form);
        cursor.Skip(1);
        model.Sets.AddMember(set, column, scanner.ReadValue());
    }

    [GeneratedRegex(@"^((?<name>\S+?)\s*:\s*)?(?<type>[Ss][0-9])\s*::")]
    private static partial Regex Head();
}
