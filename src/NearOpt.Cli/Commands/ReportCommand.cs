using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class ReportCommand : Command
{
    public ReportCommand(ReportService reports, Terminal terminal)
        : base(
            "report",
            "Writes a result folder's measures and report.html again. Needs neither the model nor a solver."
        )
    {
        var path = CommonArguments.Results();
        Add(path);
        SetAction(parsed =>
        {
            var folder = StudyFolder.Open(CommonArguments.FullPath(parsed.GetRequiredValue(path)));
            reports.Rewrite(folder, terminal.Cancellation);
            terminal.ShowReport(folder);
        });
    }
}
