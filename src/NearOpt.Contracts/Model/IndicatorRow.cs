namespace NearOpt;

/// <summary>A row that must hold only while a binary variable has a given value.</summary>
/// <param name="Name">For messages. It may be empty or repeat.</param>
/// <param name="Binary">The position of an integer variable whose bounds are within 0 and 1.</param>
/// <param name="ActiveWhen">True if the row binds when that variable is 1, and false if when it is 0.</param>
/// <param name="Columns">The positions of the row's variables, each once. The binary may be among them.</param>
/// <param name="Values">Their coefficients, none of them zero.</param>
/// <param name="Lower">The row's lower bound; an infinity if it has none.</param>
/// <param name="Upper">The row's upper bound; an infinity if it has none.</param>
public sealed record IndicatorRow(
    string Name,
    int Binary,
    bool ActiveWhen,
    ImmutableArray<int> Columns,
    ImmutableArray<double> Values,
    double Lower,
    double Upper
);
