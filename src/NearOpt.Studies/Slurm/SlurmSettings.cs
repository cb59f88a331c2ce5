using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static NearOpt.Studies.Shapes;

namespace NearOpt.Studies;

/// <summary>The <c>slurm</c> key of a config.</summary>
internal sealed partial record SlurmSettings
{
    private const int MostCpus = 4096;
    private const int MostSlices = 1000;

    /// <summary>Options for sbatch that every job gets.</summary>
    public ImmutableArray<string> Options { get; init; } = [];

    /// <summary>Shell lines that run before NearOpt, as the user wrote them.</summary>
    public ImmutableArray<string> Setup { get; init; } = [];

    public int Cpus { get; init; } = 1;

    /// <summary>Into how many tasks a run of independent searches is split; null for the default.</summary>
    public int? Slices { get; init; }

    public int? MaxRunning { get; init; }

    /// <summary>The key's JSON schema.</summary>
    public static JsonObject Shape() =>
        Keys(
            ("partition", Text.Means("The partition to run in.")),
            ("time", Either(Text, Whole).Means("Each job's time limit, as sbatch takes it.")),
            ("memory", Either(Text, Whole).Means("Each job's memory, as sbatch takes it.")),
            ("cpus", Whole.With("minimum", 1).Means("Each job's cores.")),
            ("account", Text.Means("The account to charge.")),
            ("options", OneOrMore(Text).Means("More options for sbatch.")),
            ("setup", OneOrMore(Text).Means("Shell lines that each job runs first.")),
            ("slices", Whole.With("minimum", 1).Means("How many jobs share the searches of one run.")),
            ("maxRunning", Whole.With("minimum", 1).Means("How many jobs may run at once."))
        );

    /// <exception cref="InputException">A value is wrong, or would be more than a value in a script.</exception>
    public static SlurmSettings Read(ConfigValue slurm)
    {
        slurm.Allow([.. Shape()["properties"]!.AsObject().Select(property => property.Key)]);
        return new()
        {
            Options = [.. NamedOptions(slurm), .. slurm["options"].Items().Select(ReadOption)],
            Setup = [.. slurm["setup"].Items().Select(line => line.Text())],
            Cpus = Positive(slurm["cpus"], MostCpus) ?? 1,
            Slices = Positive(slurm["slices"], MostSlices),
            MaxRunning = Positive(slurm["maxRunning"], int.MaxValue),
        };
    }

    private static IEnumerable<string> NamedOptions(ConfigValue slurm)
    {
        (string Key, string Flag, Regex Form, string Expected)[] options =
        [
            ("partition", "--partition", Word(), "a partition's name"),
            ("account", "--account", Word(), "an account's name"),
            ("time", "--time", Time(), "minutes, or a time such as \"12:00:00\" or \"2-00:00:00\""),
            ("memory", "--mem", Memory(), "megabytes, or a size such as \"16G\""),
        ];
        return options
            .Where(option => slurm[option.Key].IsGiven)
            .Select(option => $"{option.Flag}={Matching(slurm[option.Key], option.Form, option.Expected)}");
    }

    private static string ReadOption(ConfigValue option) =>
        Matching(option, Option(), "an sbatch option on one line, such as \"--qos=long\"");

    private static string Matching(ConfigValue value, Regex form, string expected) =>
        form.IsMatch(value.Text()) ? value.Text() : throw value.Expected(expected);

    private static int? Positive(ConfigValue value, int most)
    {
        if (!value.IsGiven)
            return null;
        var count = value.Count();
        return count >= 1 && count <= most ? count : throw value.Expected($"a whole number from 1 to {most}");
    }

    [GeneratedRegex(@"\A[\w.,+@-]+\z")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"\A(([0-9]+-)?[0-9]+(:[0-9]+){0,2}|UNLIMITED|INFINITE)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Time();

    [GeneratedRegex(@"\A[0-9]+([KMGTkmgt][Bb]?)?\z")]
    private static partial Regex Memory();

    [GeneratedRegex(@"\A-\P{Cc}+\z")]
    private static partial Regex Option();
}
