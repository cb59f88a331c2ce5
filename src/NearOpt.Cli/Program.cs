using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NearOpt;
using NearOpt.Cli;

using var services = new ServiceCollection()
    .AddStudies()
    .AddReporting()
    .AddSingleton<Terminal>()
    .AddSingleton<TerminalLogger>()
    .AddSingleton<ILogger>(provider => provider.GetRequiredService<TerminalLogger>())
    .AddSingleton<BoundGap>()
    .AddSingleton<IProgress<double>>(provider => provider.GetRequiredService<BoundGap>())
    .AddSingleton<ProgressDisplay>()
    .AddSingleton<IProgress<ExploreProgress>>(provider => provider.GetRequiredService<ProgressDisplay>())
    .AddSingleton<Command, RunCommand>()
    .AddSingleton<Command, InspectCommand>()
    .AddSingleton<Command, PluginsCommand>()
    .AddSingleton<Command, VerifyCommand>()
    .AddSingleton<Command, RangesCommand>()
    .AddSingleton<Command, CurvesCommand>()
    .AddSingleton<Command, ReportCommand>()
    .AddSingleton<Command, BlendCommand>()
    .AddSingleton<Command, EvaluateCommand>()
    .AddSingleton<Command, SubmitCommand>()
    .AddSingleton<Command, JobCommand>()
    .AddSingleton<CommandLine>()
    .BuildServiceProvider();

return services.GetRequiredService<CommandLine>().Execute(args);
