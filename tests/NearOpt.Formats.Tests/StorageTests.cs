using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace NearOpt.Formats.Tests;

/// <summary>Encodings, line endings, packing, cultures and limits.</summary>
public sealed class StorageTests
{
    private const string Lp =
        "MINIMIZE\n 1.5 Köln_€\nSUBJECT TO\n c: Köln_€ >= 1000.25\n"
        + "BOUNDS\n Köln_€ <= INFINITY\nINTEGERS\n Köln_€\nEND\n";
    private const string Mps =
        "objsense\n minimize\nrows\n n o\n g c\ncolumns\n Köln_€ o 1.5 c 1\n"
        + "rhs\n r c 1000.25\nbounds\n li b Köln_€ 0\nendata\n";
    private const string Expected = "min 1.5 Köln_€ | c: 1 Köln_€ in [1000.25, inf] | Köln_€ in [0, inf] int";
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    private static readonly byte[] Bytes = Encoding.UTF8.GetBytes(Lp);

    [Test]
    public void Every_way_of_saving_gives_the_same_model_and_text(
        [Values(
            "utf-8",
            "utf-8 marked",
            "utf-16",
            "utf-16 marked",
            "utf-16BE",
            "utf-16BE marked",
            "utf-32 marked",
            "1252"
        )]
            string saved,
        [Values("\n", "\r\n", "\r")] string ending,
        [Values] bool packed
    )
    {
        var encoding = saved == "1252" ? Windows : Encoding.GetEncoding(saved.Split(' ')[0]);
        foreach (var text in new[] { Lp, Mps })
        {
            byte[] bytes =
            [
                .. saved.Contains(' ', StringComparison.Ordinal) ? encoding.GetPreamble() : [],
                .. encoding.GetBytes(text.ReplaceLineEndings(ending)),
            ];
            bytes = packed ? Files.Gzip(bytes) : bytes;
            var file = Files.Read(bytes);
            Assert.That(ModelText.Of(file.Model), Is.EqualTo(Expected));
            Assert.That(file.Sha256, Is.EqualTo(Convert.ToHexStringLower(SHA256.HashData(bytes))));
            Assert.That(
                file.Warnings.Select(warning => warning.Contains("Windows-1252", StringComparison.Ordinal)),
                Is.EqualTo(saved == "1252" ? new[] { true } : [])
            );
            Assert.That(Files.With(bytes, path => TextFile.ReadAllText(path, 1000)), Is.EqualTo(text));
        }
    }

    [Test]
    public void A_name_stored_in_two_encodings_is_one_variable() =>
        Assert.That(
            ModelText.Of(Files.Read([.. Encoding.UTF8.GetBytes(Lp[..25]), .. Windows.GetBytes(Lp[25..])]).Model),
            Is.EqualTo(Expected)
        );

    [Test]
    public void The_culture_changes_nothing([Values("de-DE", "tr-TR")] string culture, [Values(Lp, Mps)] string text)
    {
        // NUnit restores the culture after each test.
        CultureInfo.CurrentCulture = new(culture);
        Assert.That(1.5.ToString(CultureInfo.CurrentCulture), Is.EqualTo("1,5"));
        Files.AssertReads(text, Expected);
    }

    [Test]
    public void Lines_are_counted_across_buffers([Values("\r\n", "\n", "\r")] string ending, [Range(0, 1)] int shift) =>
        Files.AssertRefused(
            $"min{new string(' ', shift)}{string.Concat(Enumerable.Repeat(ending, 100_000))} nan x",
            100_001,
            "NaN"
        );

    [Test]
    public void A_line_may_be_far_longer_than_the_buffer() =>
        Assert.That(
            Files
                .Read($"min\n{string.Concat(Enumerable.Range(0, 50_000).Select(j => $" + {j} v{j}"))}\nend")
                .Model.Costs.Sum(),
            Is.EqualTo(1_249_975_000)
        );

    [Test]
    public void Joined_and_padded_gzip_files_are_read() =>
        Assert.That(
            ModelText.Of(Files.Read([.. Files.Gzip(Bytes[..20]), .. Files.Gzip(Bytes[20..]), 0, 0, 0]).Model),
            Is.EqualTo(Expected)
        );

    [Test]
    public void Every_truncation_of_a_gzip_file_is_refused()
    {
        var packed = Files.Gzip(Bytes);
        for (var length = 2; length < packed.Length; length++)
            Assert.That(
                Files.Refusal(() => Files.Read(packed[..length])),
                Does.Contain("damaged or truncated"),
                $"{length} bytes"
            );
    }

    [Test]
    public void A_wrong_gzip_checksum_is_refused()
    {
        var packed = Files.Gzip(Encoding.UTF8.GetBytes(Lp + new string('\n', 300_000)));
        packed[^6] ^= 1;
        Assert.That(Files.Refusal(() => Files.Read(packed)), Does.Contain("damaged or truncated"));
    }

    [TestCase("PK\u0003\u0004", "a zip archive")]
    [TestCase("BZh91AY&SY", "a bzip2 archive")]
    [TestCase("min\n x\n\0\0\0", "line 3: the line holds a zero byte")]
    public void Other_content_is_named(string text, string cause) =>
        Assert.That(Files.Refusal(() => Files.Read(text)), Does.Contain(cause));

    [Test]
    public void A_path_that_is_no_file_is_refused()
    {
        using var folder = new TempFolder();
        Assert.That(
            Files.Refusal(() => ModelFile.Read(folder["a/b.lp"])),
            Does.StartWith($"{folder["a/b.lp"]}: the file does not exist")
        );
        Assert.That(
            Files.Refusal(() => ModelFile.Read(folder.Root)),
            Does.StartWith($"{folder.Root}: this is a folder")
        );
        Assert.That(Files.Refusal(() => ModelFile.Read("")), Does.Contain("is not a file name"));
    }

    [Test]
    public void Limits_hold_to_the_character()
    {
        Assert.That(
            Files.Read(Bytes, limits: new() { Size = Bytes.Length, LineLength = 21 }).Model.RowCount,
            Is.EqualTo(1)
        );
        Assert.That(
            Files.Refusal(() => Files.Read(Bytes, limits: new() { Size = Bytes.Length - 1 })),
            Does.Contain("above the limit")
        );
        Assert.That(
            Files.Refusal(() => Files.Read(Bytes, limits: new() { LineLength = 20 })),
            Does.Contain("line 4: the line is longer than the limit of 20")
        );
        Assert.That(
            Files.Refusal(() => Files.With(Bytes, path => TextFile.ReadAllText(path, 10))),
            Does.Contain("above the limit of 10")
        );
        Assert.That(Files.Read($"min\n {new string('a', 4000)}\nend").Model.VariableNames[0], Has.Length.EqualTo(4000));
        Files.AssertRefused($"min\n {new string('a', 4001)}\nend", 2, "longer than the limit of 4000");
    }

    [Test]
    public void A_file_that_unpacks_far_more_than_models_do_is_refused()
    {
        var packed = Files.Gzip(Encoding.UTF8.GetBytes(Lp + new string('\n', 2_000_000)));
        Assert.That(
            Files.Refusal(() => Files.Read(packed, limits: new() { AlwaysUnpacked = 1_000_000 })),
            Does.Contain("unpacks to more than 1,000,000")
        );
    }

    [Test]
    public void Reading_can_be_cancelled() =>
        Assert.That(
            () => ModelFile.Read(Repository.Case("triangle.lp"), cancellation: new(canceled: true)),
            Throws.TypeOf<OperationCanceledException>()
        );
}
