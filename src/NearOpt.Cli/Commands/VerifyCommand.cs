using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class VerifyCommand : Command
{
    private readonly Argument<string> folder = CommonArguments.Results();
    private readonly Option<string> model = CommonArguments.MovedModel();
    private readonly Terminal terminal;

    public VerifyCommand(Terminal terminal)
        : base("verify", "Checks every solution in a result folder against the model again.")
    {
        this.terminal = terminal;
        Add(folder);
        Add(model);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var path = CommonArguments.FullPath(parsed.GetRequiredValue(folder));
        var code = ExitCode.Done;
        foreach (
            var (run, solutions, faults) in FolderVerifier.Check(path, parsed.GetValue(model), terminal.Cancellation)
        )
        {
            foreach (var fault in faults)
                terminal.Out.WriteLine(fault);
            var result = faults.Count == 0 ? $"all {solutions} solutions verified" : Shown.Count(faults.Count, "fault");
            terminal.Out.WriteLine($"{Shown.Place(run)}: {result}");
            if (faults.Count > 0)
                code = ExitCode.Fault;
        }
        return code;
    }
}
