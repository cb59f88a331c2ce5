using System.ComponentModel;
using System.Diagnostics;

namespace NearOpt.Studies;

/// <summary>Slurm's commands. Each throws an <see cref="InputException"/> if it is absent or fails.</summary>
internal static class SlurmClient
{
    public static SlurmJob Submit(IEnumerable<string> arguments) => SlurmJob.Parse(Call("sbatch", arguments)[^1]);

    public static void Cancel(IEnumerable<SlurmJob> jobs)
    {
        foreach (var cluster in jobs.GroupBy(job => job.Cluster))
            Call("scancel", [.. SlurmJob.OptionFor(cluster.Key), .. cluster.Select(job => job.Id)]);
    }

    /// <summary>Those of the jobs that have not ended.</summary>
    public static List<SlurmJob> Active(IEnumerable<SlurmJob> jobs) =>
        [
            .. jobs.GroupBy(job => job.Cluster)
                .SelectMany(cluster => cluster.IntersectBy(Queued(cluster.Key), job => job.Id)),
        ];

    /// <summary>A cluster's settings, one a line.</summary>
    public static string Config(string? cluster) =>
        string.Join('\n', Call("scontrol", [.. SlurmJob.OptionFor(cluster), "show", "config"]));

    // Asking for the ids themselves fails once Slurm has forgotten one.
    private static string[] Queued(string? cluster) =>
        Call("squeue", [.. SlurmJob.OptionFor(cluster), "--noheader", "--format=%F", $"--user={Environment.UserName}"]);

    /// <returns>The lines of its output.</returns>
    private static string[] Call(string program, IEnumerable<string> arguments)
    {
        using var process = Start(program, arguments);
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InputException(
                $"{program} failed: {error.Result.Trim().ReplaceLineEndings(" ")} "
                    + "Check the config's \"slurm\" settings against the cluster's."
            );
        }
        return output.Trim().Split('\n', StringSplitOptions.TrimEntries);
    }

    private static Process Start(string program, IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
        }
        catch (Win32Exception error)
        {
            throw new InputException(
                $"{program} was not found. Submit from a node of a Slurm cluster, or see the scripts with --dry-run.",
                error
            );
        }
    }
}
