namespace NearOpt.Core.Tests;

internal sealed class CsvReadingTests
{
    [Test]
    public void Rows_read_back_as_written_however_long()
    {
        string[][] rows =
        [
            ["a,b", "say \"x\"", "\"", "", "two\r\nlines", "\"\"", "größe;|"],
            [new string('x', 20_000_000), "1"],
            [.. Enumerable.Range(0, 200_000).Select(number => $"{number}")],
        ];

        Assert.That(Read(string.Concat(rows.Select(Csv.Line))), Is.EqualTo(rows));
    }

    [TestCase("1,2\n")]
    [TestCase("1,2\r\n\n")]
    [TestCase("\uFEFF1,2\n")]
    [TestCase("\uFEFF1,2\n3,4")]
    [TestCase("1,2\n3")]
    [TestCase("1,2\n3,")]
    [TestCase("1,2\n3,4ü")]
    [TestCase("1,2\n3,\"4\"")]
    [TestCase("1,2\n3,\"two\n")]
    public void Only_whole_rows_are_read(string text) =>
        Assert.That(Read(text), Is.EqualTo(new[] { new[] { "1", "2" } }));

    private static List<string[]> Read(string text)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["table.csv"], Disk.Utf8.GetBytes(text));
        return [.. Csv.Rows(folder["table.csv"])];
    }
}
