using System.IO.Compression;
using System.Text;

namespace NearOpt.Formats.Tests;

/// <summary>Reads text and bytes as a user's file would be read. The file has no extension.</summary>
internal static class Files
{
    public static ModelFile Read(string text, ObjectiveSense? sense = null) =>
        Read(Encoding.UTF8.GetBytes(text), sense);

    public static ModelFile Read(byte[] bytes, ObjectiveSense? sense = null, Limits? limits = null) =>
        With(bytes, path => ModelFile.Read(path, sense, limits ?? Limits.Default));

    public static T With<T>(byte[] bytes, Func<string, T> use)
    {
        var path = Path.Combine(Path.GetTempPath(), $"nearopt-{Guid.NewGuid():N} my model");
        File.WriteAllBytes(path, bytes);
        try
        {
            return use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <summary>The message with which the action is refused.</summary>
    public static string Refusal(Action action) => Assert.Throws<InputException>(() => action())!.Message;

    public static void AssertRefused(string text, int line, string cause) =>
        Assert.That(Refusal(() => Read(text)), Does.Contain($"my model, line {line}: ").And.Contain(cause));

    /// <summary>Asserts the whole model, and either no warning or exactly one.</summary>
    public static void AssertReads(string text, string expected, string? warning = null)
    {
        var file = Read(text);
        Assert.That(ModelText.Of(file.Model), Is.EqualTo(expected));
        if (warning is null)
            Assert.That(file.Warnings, Is.Empty);
        else
            Assert.That(file.Warnings.Single(), Does.Contain(warning));
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}
