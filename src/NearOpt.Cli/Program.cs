using System.CommandLine;
using NearOpt.Cli;

using var terminal = new Terminal();
var root = new RootCommand(
    "Finds solutions of a linear or mixed-integer model that cost little more than the optimum and differ as much as possible."
)
{
    RunCommand.Create(terminal),
    InspectCommand.Create(terminal),
    PluginsCommand.Create(terminal),
    VerifyCommand.Create(terminal),
    RangesCommand.Create(terminal),
    ReportCommand.Create(terminal),
    BlendCommand.Create(terminal),
    SubmitCommand.Create(terminal),
    SubmitCommand.CreateJob(terminal),
};

// A pattern may begin with @, which would otherwise name a file of arguments.
var parsed = root.Parse(args.Length > 0 ? args : ["--help"], new() { ResponseFileTokenReplacer = null });
return terminal.Execute(parsed);
