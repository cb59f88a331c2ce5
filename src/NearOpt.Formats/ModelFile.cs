namespace NearOpt.Formats;

/// <summary>A model read from an MPS or CPLEX LP file, plain or gzipped.</summary>
public sealed class ModelFile
{
    private ModelFile(LinearModel model, ImmutableArray<string> warnings, string sha256, string format) =>
        (Model, Warnings, Sha256, Format) = (model, warnings, sha256, format);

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
    /// The file cannot be read, is malformed, or holds more than a linear or mixed-integer model.
    /// </exception>
    public static ModelFile Read(string path, ObjectiveSense? sense = null, CancellationToken cancellation = default) =>
        Read(path, sense, Limits.Default, cancellation);

    internal static ModelFile Read(
        string path,
        ObjectiveSense? sense,
        Limits limits,
        CancellationToken cancellation = default
    ) =>
        TextSource.Open(
            path,
            limits,
            source =>
            {
                var (parsed, format) = source.Read(FormatDetector.IsMps)
                    ? ReadMps(source)
                    : (source.Read(LpReader.Read), "CPLEX LP");
                var model = parsed.Build(sense);
                return new ModelFile(
                    model,
                    [.. parsed.Warnings.ToSentences(), .. NameWarnings.For(path, model, source.IsGuessed)],
                    source.Sha256(),
                    format
                );
            },
            cancellation
        );

    // Nothing in an MPS file declares its layout, and the first line that only the fixed one explains may be the last.
    private static (ParsedModel, string) ReadMps(TextSource source)
    {
        var free = Attempt(isFixed: false);
        if (free.Model is not null)
            return (free.Model, "free MPS");
        var byColumn = Attempt(isFixed: true);
        return (byColumn.Model ?? throw (byColumn.Line > free.Line ? byColumn.Error! : free.Error!), "fixed MPS");

        (ParsedModel? Model, InputException? Error, long Line) Attempt(bool isFixed) =>
            source.Read<(ParsedModel?, InputException?, long)>(lines =>
            {
                try
                {
                    return (MpsReader.Read(lines, isFixed), null, 0);
                }
                catch (InputException error)
                {
                    return (null, error, lines.Number);
                }
            });
    }
}
