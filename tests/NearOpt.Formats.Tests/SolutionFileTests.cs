using System.Text;
using CsCheck;

namespace NearOpt.Formats.Tests;

public sealed class SolutionFileTests
{
    private static readonly LinearModel Model = Build("wind", "MIX  1", "#3", "Köln[a,b]#0");

    [Test]
    [SetCulture("de-DE")]
    public void Zeros_are_left_out_and_no_name_starts_a_comment() =>
        Assert.That(
            Write([-0.0, 0.1 + 0.2, -2, 1e-300], "one\ntwo"),
            Is.EqualTo("# one\n# two\nMIX  1 0.30000000000000004\n #3 -2\nKöln[a,b]#0 1E-300\n")
        );

    [Test]
    public void Values_read_back_exactly() =>
        Seeded.Check(
            Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite).Array[Model.VariableCount],
            200,
            values => Assert.That(Read(Write(values, "")), Is.EqualTo(values))
        );

    [Test]
    public void An_edited_file_is_read() =>
        Assert.That(Read("\uFEFF# note\r\n\r\n  wind\t 2.5 \r\n#3 7\r\n"), Is.EqualTo(new[] { 2.5, 0, 0, 0 }));

    [TestCase("solar 1", "the model has no variable 'solar'")]
    [TestCase("MIX  1 1,5", "'1,5' has a decimal comma")]
    [TestCase("MIX  1 NaN", "'NaN' is not a number")]
    [TestCase("MIX  1 inf", "'inf' is infinite")]
    [TestCase("wind 2", "'wind' is given twice")]
    [TestCase("wi", "'wi' has no value")]
    public void A_bad_line_is_refused(string line, string cause) =>
        Assert.That(Files.Refusal(() => Read($"wind 1\n{line}")), Does.Contain($"line 2: {cause}"));

    private static string Write(double[] values, string comment)
    {
        using var writer = new StringWriter();
        SolutionFile.Write(writer, Model, values, comment);
        return writer.ToString();
    }

    private static double[] Read(string text) =>
        Files.With(Encoding.UTF8.GetBytes(text), path => SolutionFile.Read(path, Model));

    private static LinearModel Build(params string[] names)
    {
        var builder = new ModelBuilder();
        foreach (var name in names)
            builder.AddVariable(name);
        return builder.Build();
    }
}
