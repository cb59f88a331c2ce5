namespace NearOpt.Formats;

/// <summary>The objective of an LP file, with its quadratic part, as in <c>x + [ 2 x ^ 2 + 4 x * y ] / 2</c>.</summary>
internal sealed class LpObjective(
    LpCursor cursor,
    LpScanner scanner,
    LpOutline outline,
    LpTerms terms,
    ParsedModel model
)
{
    public const string QuadraticForm = "Write the quadratic part as '[ 2 x ^ 2 + 4 x * y ] / 2'.";

    public void Read()
    {
        model.Sense = outline.ReadSense();
        if (!outline.AtHeading)
            scanner.ReadLabel(isRow: false);
        // Read before it is added to, because a comment among the terms may change the model's constant.
        var constant = terms.Read(readBracket: ReadBracket);
        model.Constant += constant;
        foreach (var (column, coefficient) in terms.Latest)
            model.Variables[column].Cost += coefficient;
    }

    private void ReadBracket(double outerSign)
    {
        cursor.Skip("[".Length);
        var products = new List<QuadraticTerm>();
        while (cursor.Next[0] != ']')
        {
            var sign = scanner.ReadSign();
            if (sign is null && products.Count > 0)
                throw cursor.Expected("'+', '-' or ']'", QuadraticForm);
            products.Add(ReadProduct(sign ?? 1));
        }
        cursor.Skip("]".Length);
        var factor = outerSign / ReadDivisor();
        model.QuadraticCosts.AddRange(products.Select(term => term with { Coefficient = factor * term.Coefficient }));
    }

    private QuadraticTerm ReadProduct(double sign)
    {
        var number = scanner.ReadNumber();
        if (number is not null && cursor.Next[0] == '*')
            cursor.Skip(1);
        var coefficient = sign * (number ?? terms.ReadJoinedCoefficient());
        var first = ReadVariable();
        var operation = cursor.Next[0];
        if (operation is not ('*' or '^'))
            throw cursor.Expected("'^ 2' or '*'", "Keep the linear terms outside the brackets.");
        cursor.Skip(1);
        if (operation == '*')
            return new(first, ReadVariable(), coefficient);
        SkipTwo("the power 2");
        return new(first, first, coefficient);
    }

    private int ReadVariable() => model.Variables.FindOrAdd(terms.ReadName(inBrackets: true));

    private double ReadDivisor()
    {
        if (cursor.Next[0] != '/')
        {
            model.Warnings.Add(
                "the objective's brackets lack the usual '/ 2', so their terms were taken as written. "
                    + "Some solvers halve them all the same."
            );
            return 1;
        }
        cursor.Skip(1);
        SkipTwo("the divisor 2");
        return 2;
    }

    private void SkipTwo(string what)
    {
        var length = LpWords.NumberLength(cursor.Next);
        if (!Numbers.TryParse(cursor.Next[..length], out var number) || number != 2)
            throw cursor.Expected(what, QuadraticForm);
        cursor.Skip(length);
    }
}
