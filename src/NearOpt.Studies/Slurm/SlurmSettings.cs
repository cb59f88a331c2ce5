using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>The <c>slurm</c> key of a config.</summary>
internal sealed partial record SlurmSettings
{
    /// <summary>Options for sbatch that every job gets.</summary>
    public ImmutableArray<string> Options { get; init; } = [];

    /// <summary>Shell lines that run before NearOpt, as the user wrote them.</summary>
    public ImmutableArray<string> Setup { get; init; } = [];

    public int Cpus { get; init; } = 1;

    /// <summary>Into how many tasks a run of independent searches is split; null for the default.</summary>
    public int? Slices { get; init; }

    public int? MaxRunning { get; init; }

    /// <exception cref="InputException">A value is wrong, or would be more than a value in a script.</exception>
    public static SlurmSettings Read(ConfigValue slurm)
    {
        slurm.Allow("partition", "time", "memory", "cpus", "account", "options", "setup", "slices", "maxRunning");
        (string Key, string Flag, Regex Form, string Example)[] words =
        [
            ("partition", "--partition", Word(), "a partition's name"),
            ("account", "--account", Word(), "an account's name"),
            ("time", "--time", Time(), "minutes, or a time such as \"12:00:00\" or \"2-00:00:00\""),
            ("memory", "--mem", Memory(), "megabytes, or a size such as \"16G\""),
        ];
        return new()
        {
            Options =
            [
                .. words
                    .Where(word => slurm[word.Key].IsGiven)
                    .Select(word => $"{word.Flag}={Matching(slurm[word.Key], word.Form, word.Example)}"),
                .. slurm["options"]
                    .Items()
                    .Select(option =>
                        Matching(option, Option(), "an sbatch option on one line, such as \"--qos=long\"")
                    ),
            ],
            Setup = [.. slurm["setup"].Items().Select(line => line.Text())],
            Cpus = Positive(slurm["cpus"], 4096) ?? 1,
            Slices = Positive(slurm["slices"], 1000),
            MaxRunning = Positive(slurm["maxRunning"], int.MaxValue),
        };
    }

    private static string Matching(ConfigValue value, Regex form, string expected) =>
        form.IsMatch(value.Text()) ? value.Text() : throw value.Expected(expected);

    private static int? Positive(ConfigValue value, int most) =>
        !value.IsGiven ? null
        : value.Count() is >= 1 and var count && count <= most ? count
        : throw value.Expected($"a whole number from 1 to {most}");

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
