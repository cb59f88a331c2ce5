namespace NearOpt.Formats;

/// <summary>A model read from an MPS or CPLEX LP file, plain or gzipped.</summary>
public sealed class ModelFile
{
    private ModelFile(TextSource source, ObjectiveSense? sense)
    {
        var (parsed, format) = Parse(source);
        Format = format;
        Model = parsed.Build(sense);
        Warnings = [.. parsed.Warnings.ToSentences(), .. NameWarnings.For(source.Path, Model, source.IsGuessed)];
        Sha256 = source.Sha256();
    }

    /// <summary>The model, with at least one variable. Variables and rows keep the file's order.</summary>
    public LinearModel Model { get; }

    /// <summary>
    /// What the user should know about how the file was understood, as whole sentences that name the file.
    /// </summary>
    public ImmutableArray<string> Warnings { get; }

    /// <summary>The SHA-256 digest of the file's bytes as stored, in lower-case hex.</summary>
    public string Sha256 { get; }

    /// <summary>
    /// "free MPS", "fixed MPS" or "CPLEX LP". An MPS file counts as fixed only when it cannot be read as free.
    /// </summary>
    public string Format { get; }

    /// <summary>Reads a file. Its content decides the format, whatever its extension.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sense">Overrides the direction that the file gives. The costs stay as written.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">
    /// The file cannot be read, is malformed, or holds what a <see cref="LinearModel"/> cannot, such as quadratic rows.
    /// </exception>
    public static ModelFile Read(string path, ObjectiveSense? sense = null, CancellationToken cancellation = default) =>
        Read(path, sense, Limits.Default, cancellation);

    internal static ModelFile Read(
        string path,
        ObjectiveSense? sense,
        Limits limits,
        CancellationToken cancellation = default
    ) => TextSource.Open(path, limits, source => new ModelFile(source, sense), cancellation);

    private static (ParsedModel Model, string Format) Parse(TextSource source) =>
        source.Read(FormatDetector.IsMps) ? MpsLayouts.Read(source) : (source.Read(LpReader.Read), "CPLEX LP");
}
