using System.CommandLine;

namespace NearOpt.Cli;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("folder") { Description = "A result folder, of one run or of a sweep." };
        var model = MovedModel();
        var command = new Command("verify", "Checks every solution in a result folder against the model again.")
        {
            folder,
            model,
        };
        command.SetAction(parsed =>
        {
            var path = ConfigArguments.FullPath(parsed.GetRequiredValue(folder));
            var passed = SweepManifest.IsIn(path)
                ? SweepManifest
                    .Load(path)
                    .Runs.Select(run => Path.Combine(path, run.Folder))
                    .Where(Directory.Exists)
                    .Select(run => Verify(terminal, run, parsed.GetValue(model)))
                    .ToList()
                    .All(ok => ok)
                : Verify(terminal, path, parsed.GetValue(model));
            return passed ? ExitCode.Done : ExitCode.Fault;
        });
        return command;
    }

    public static Option<string> MovedModel() =>
        new("--model") { Description = "Where the model file is, if it has moved.", HelpName = "FILE" };

    private static bool Verify(Terminal terminal, string path, string? model)
    {
        var (solutions, faults) = FolderVerifier.Check(new(path), model, terminal.Cancellation);
        faults.ForEach(terminal.Out.WriteLine);
        terminal.Out.WriteLine(
            $"{ResultView.Relative(path)}: {(faults.Count == 0 ? $"all {solutions} solutions verified" : $"{faults.Count} fault{(faults.Count == 1 ? "" : "s")}")}"
        );
        return faults.Count == 0;
    }
}
