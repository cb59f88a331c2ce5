using System.Diagnostics;

namespace NearOpt.Tests;

/// <summary>What a program printed, and how it ended.</summary>
internal sealed record ShellResult(int Code, string Output, string Error)
{
    /// <summary>Asserts the exit code, and that no stack trace was shown.</summary>
    public ShellResult Expect(int code)
    {
        Assert.That(Code, Is.EqualTo(code), Output + Error);
        Assert.That(Error, Does.Not.Contain("   at "));
        return this;
    }
}

/// <summary>Runs other programs.</summary>
internal static class Shell
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    public static Process Start(
        string folder,
        IEnumerable<string> command,
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(command.First(), command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Keeps the developer's own plugins out.
        start.Environment["NEAROPT_HOME"] = Path.Combine(folder, ".home");
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start)!;
    }

    public static ShellResult Run(
        string folder,
        IEnumerable<string> command,
        params (string Name, string Value)[] environment
    )
    {
        using var process = Start(folder, command, environment);
        return process.Finish();
    }

    /// <summary>Polls, with a pause in milliseconds. The limit only keeps a hang from going on for ever.</summary>
    public static void WaitUntil(Func<bool> condition, string what, int pause = 20)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(pause))
        {
            if (clock.Elapsed > Patience / 2)
                Assert.Fail($"Gave up waiting for {what}.");
        }
    }

    public static ShellResult Finish(this Process process)
    {
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{process.StartInfo.FileName} hangs.");
        }
        return new(process.ExitCode, output.Result, error.Result);
    }
}
