using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Studies;

internal enum RunStatus
{
    Partial,
    Complete,
    Failed,
}

/// <summary>The content of <c>run.json</c>.</summary>
internal sealed record RunManifest
{
    public const int CurrentVersion = 1;

    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web)
        {
            WriteIndented = true,
            NewLine = "\n",
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
        };

    public int FormatVersion { get; init; } = CurrentVersion;

    public RunStatus Status { get; init; }

    /// <summary>Why the run failed.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Error { get; init; }

    /// <summary><c>min</c> or <c>max</c>.</summary>
    public required string Sense { get; init; }

    /// <summary>Null until the model is solved, as is the budget.</summary>
    public double? Optimum { get; init; }

    /// <summary>No solution is better than this. Null if the solver proved nothing.</summary>
    public double? OptimumBound { get; init; }

    /// <summary>The simplex iterations that the optimum took, from which a resumed run chooses how to search.</summary>
    public long? OptimumIterations { get; init; }

    public double? Budget { get; init; }

    public required ModelEntry Model { get; init; }

    public required JsonObject Config { get; init; }

    public required ImmutableArray<AxisEntry> Axes { get; init; }

    public ImmutableArray<PluginEntry> Plugins { get; init; } = [];

    public ImmutableArray<string> Warnings { get; init; } = [];

    public SecondsEntry Seconds { get; init; } = new(0, 0, 0);

    public JsonObject Measures { get; init; } = [];

    /// <exception cref="InputException">The file is missing, damaged, or from a later release.</exception>
    public static RunManifest Load(string folder) =>
        LoadVersioned<RunManifest>(Path.Combine(folder, ResultFiles.Manifest));

    /// <summary>Reads a JSON file of a result folder after checking its format version.</summary>
    public static T LoadVersioned<T>(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(path));
            var version = document.RootElement.GetProperty("formatVersion").GetInt32();
            return version is >= 1 and <= CurrentVersion
                ? document.Deserialize<T>(Json)!
                : throw new InputException(
                    $"{path} has the format version {version}, and this NearOpt reads up to {CurrentVersion}. Update NearOpt."
                );
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(
                $"{Path.GetDirectoryName(path)} is not a result folder: it has no {Path.GetFileName(path)}.",
                error
            );
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            throw new InputException(
                $"{path} cannot be read as NearOpt wrote it: {error.Message} Restore it, or choose another folder.",
                error
            );
        }
    }

    public void Save(string folder) =>
        ResultFiles.Write(Path.Combine(folder, ResultFiles.Manifest), writer =>
            writer.WriteLine(JsonSerializer.Serialize(this, Json))
        );
}

/// <param name="Path">Where the model was when the run was made.</param>
/// <param name="Sha256">Of the file as stored.</param>
internal sealed record ModelEntry(string Path, string Sha256)
{
    /// <summary>The path from the result folder, which still holds when both are moved together.</summary>
    public string? RelativePath { get; init; }

    public int Variables { get; init; }

    public int Rows { get; init; }

    /// <summary>The integer variables that the run kept whole: 0 for an LP and for a relaxed run.</summary>
    public int Integers { get; init; }

    public double Constant { get; init; }
}

internal sealed record AxisEntry(string Name, ImmutableArray<string> Variables, ImmutableArray<double> Coefficients)
{
    /// <summary>Per unit of the axis, in minimising form.</summary>
    public double Cost { get; init; }

    /// <summary>
    /// What the variables' bounds, the fixed values and the limits allow; null for no bound, as with the upper.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Lower { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Upper { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OpenBelow { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OpenAbove { get; init; }

    /// <summary>With what the region knows of the axis at this position.</summary>
    public AxisEntry Within(NearOptimalRegion region, int position)
    {
        var (axis, (lower, upper)) = (region.Axes[position], region.DeclaredRange(position));
        return this with
        {
            Lower = double.IsFinite(lower) ? lower : null,
            Upper = double.IsFinite(upper) ? upper : null,
            OpenBelow = axis.IsOpenBelow,
            OpenAbove = axis.IsOpenAbove,
        };
    }

    public static ImmutableArray<AxisEntry> Of(AxisSet axes, LinearModel model) =>
        [
            .. axes.Names.Select(
                (name, i) =>
                    new AxisEntry(
                        name,
                        [.. axes.Terms.ColumnsOf(i).ToArray().Select(j => model.VariableNames[j])],
                        [.. axes.Terms.ValuesOf(i)]
                    )
                    {
                        Cost = axes.Describe(i, model).Cost,
                    }
            ),
        ];
}

internal sealed record PluginEntry(string Kind, string Name, string Version, string File)
{
    /// <summary>The assembly's module ID, which changes with its code even where its version does not.</summary>
    public Guid? Build { get; init; }

    public bool IsSameBuildAs(PluginEntry other) =>
        (Kind, Name) == (other.Kind, other.Name) && (Build ?? other.Build) == other.Build;
}

/// <summary>Wall time. That of the searches adds up over the attempts of a resumed run.</summary>
internal sealed record SecondsEntry(double Read, double Optimum, double Search);
