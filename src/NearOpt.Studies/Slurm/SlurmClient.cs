using System.ComponentModel;
using System.Diagnostics;

namespace NearOpt.Studies;

/// <summary>Slurm's commands. Each throws an <see cref="InputException"/> if it is absent or fails.</summary>
internal static class SlurmClient
{
    /// <summary>Gives the new job's id.</summary>
    public static string Submit(IEnumerable<string> arguments) => Call("sbatch", arguments)[^1].Split(';')[0];

    public static void Cancel(IEnumerable<string> jobs) => Call("scancel", jobs);

    /// <summary>Those of the jobs that have not ended.</summary>
    public static List<string> Active(IReadOnlyCollection<string> jobs)
    {
        if (jobs.Count == 0)
            return [];

        // Asking for the ids themselves fails once Slurm has forgotten one.
        return [.. Call("squeue", ["--noheader", "--format=%F", $"--user={Environment.UserName}"]).Intersect(jobs)];
    }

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
