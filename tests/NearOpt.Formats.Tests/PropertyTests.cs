using System.Text;
using CsCheck;

namespace NearOpt.Formats.Tests;

[TestFixture("spaced LP")]
[TestFixture("tight LP")]
[TestFixture("LP, a term a line")]
[TestFixture("GLPK LP")]
[TestFixture("Gurobi LP")]
[TestFixture("free MPS")]
[TestFixture("tabbed MPS without sets")]
[TestFixture("fixed MPS")]
public sealed class PropertyTests(string dialect)
{
    private static readonly string[] Spelt = ["Minimize", "Maximize", "Subject To", "Bounds", "Generals", "End"];

    private static readonly string[] Insertions =
    [
        "\n",
        " ",
        "-",
        "+",
        ":",
        "<=",
        "=",
        "[",
        "(",
        "*",
        "\\",
        "$",
        ",",
        ".",
        "e",
        "0",
        "1e308",
        "inf",
        "nan",
        "\0",
        "\nend\n",
        "\nENDATA\n",
        "\nRHS\n",
        "\ngen\n",
        " free",
    ];

    private readonly Func<LinearModel, string> write = dialect switch
    {
        "spaced LP" => new LpWriter(" ", " ", "infinity", Spelt).Write,
        "tight LP" => new LpWriter("", "", "1e30", ["MIN", "MAX", "ST", "BOUND", "GEN", "END"]).Write,
        "LP, a term a line" => new LpWriter("", "\n", "inf", ["min", "max", "s.t.", "bounds", "general", "end"]).Write,
        "GLPK LP" => new LpWriter(" ", "\n ", "Inf", Spelt) { ConstantInComment = true }.Write,
        "Gurobi LP" => new LpWriter(" ", " ", "1e+100", Spelt) { Head = "\\ LP format - for model browsing.\n" }.Write,
        "free MPS" => new MpsWriter(" ", "RHS", 'G', 2).Write,
        "tabbed MPS without sets" => new MpsWriter("\t", "", 'L', 1).Write,
        _ => new MpsWriter(null, "SET 1", 'E', 2).Write,
    };

    [Test]
    public void A_written_model_reads_back_the_same() => Seeded.Check(RandomModels.Any, 150, model =>
        {
            var text = write(model);
            var read = Files.Read(text).Model;
            Assert.That(read.VariableNames, Is.EqualTo(model.VariableNames), text);
            Assert.That(ModelText.Of(read), Is.EqualTo(ModelText.Of(model)), text);
        });

    [Test]
    public void Every_truncation_is_an_error_with_a_line() =>
        Seeded.Check(RandomModels.Any.Where(model => model.RowCount > 1 && model.HasIntegers), 1, model =>
        {
            var bytes = Encoding.UTF8.GetBytes(write(model));
            for (var length = 0; length < bytes.Length; length++)
                Assert.That(Files.Refusal(() => Files.Read(bytes[..length])), Does.Match(@", line \d+: "));
        });

    [Test]
    public void A_mutated_file_gives_a_sound_model_or_an_input_error()
    {
        var edit = Gen.Select(Gen.Int[0, 100_000], Gen.Int[0, 6], Gen.OneOf<string>([.. Insertions, "", "", ""]));
        var read = 0;
        var refused = 0;
        Seeded.Check(Gen.Select(RandomModels.Any, edit.Array[1, 3]), 400, sample =>
        {
            var text = write(sample.Item1);
            foreach (var (place, removed, inserted) in sample.Item2)
            {
                var start = place % text.Length;
                text = text[..start] + inserted + text[Math.Min(start + removed, text.Length)..];
            }
            try
            {
                Assert.That(IsSound(Files.Read(text).Model), text);
                read++;
            }
            catch (InputException)
            {
                refused++;
            }
        });
        Assert.That(Math.Min(read, refused), Is.GreaterThan(10));
    }

    private static bool IsSound(LinearModel model) =>
        model.VariableNames.Distinct().Count(name => name.Length > 0) == model.VariableCount
        && model.Costs.Append(model.Constant).All(double.IsFinite)
        && model.Rows.Values.All(value => double.IsFinite(value) && value != 0)
        && model.Lower.Concat(model.RowLower).All(bound => bound < double.PositiveInfinity)
        && model.Upper.Concat(model.RowUpper).All(bound => bound > double.NegativeInfinity)
        && Enumerable
            .Range(0, model.RowCount)
            .All(i => model.Rows.ColumnsOf(i).ToArray().Distinct().Count() == model.Rows.ColumnsOf(i).Length);
}
