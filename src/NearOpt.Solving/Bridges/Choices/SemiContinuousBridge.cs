namespace NearOpt.Solving;

/// <summary>A binary says whether the variable is in its interval: <c>least·on ≤ |x| ≤ M·on</c>.</summary>
internal sealed class SemiContinuousBridge : IBridge
{
    private readonly int variable;
    private readonly int isOn;
    private readonly double least;

    public SemiContinuousBridge(ModelDraft draft, SemiContinuousVariable semi, bool isInteger, IBigMs bigMs)
    {
        variable = semi.Variable;
        isOn = draft.AddVariable(0, 1, isInteger: true);
        least = Math.Min(Math.Abs(semi.Lower), Math.Abs(semi.Upper));
        var sign = Math.Sign(semi.Lower);
        var most = bigMs.Most(new([variable], [sign], 0, "it is semi-continuous"));

        // With fractional ends on an integer, the presolve of HiGHS 1.12 can cut the optimum off.
        if (isInteger)
        {
            least = Math.Max(1, Math.Ceiling(least - Tolerances.Verification));
            most = Math.Floor(most + Tolerances.Verification);
        }

        draft.AddTerm(variable, sign);
        draft.AddTerm(isOn, -least);
        draft.EndRow(0, double.PositiveInfinity);

        draft.AddTerm(variable, sign);
        draft.AddTerm(isOn, -most);
        draft.EndRow(double.NegativeInfinity, 0);
    }

    public void Complete(Span<double> values) => values[isOn] = Math.Abs(values[variable]) > least / 2 ? 1 : 0;
}
