namespace NearOpt.Core.Tests;

internal sealed class CsvReadingTests
{
    [Test]
    public void Rows_read_back_as_written_however_long()
    {
        string[][] rows =
        [
            ["a,b", "say \"x\"", "\"", "", "two\r\nlines", "\"\""],
            [new string('x', 20_000_000), "1"],
        ];
        using var folder = new TempFolder();
        var path = folder.Write(
            "table.csv",
            Csv.Line(rows[0]) + Csv.PlainLine(rows[1]).Replace("\n", "\r\n\n", StringComparison.Ordinal) + "torn,ro"
        );
        Assert.That(Csv.Rows(path, withHeader: true), Is.EqualTo(rows));
        Assert.That(Csv.Rows(path), Is.EqualTo(rows[1..]));
    }
}
