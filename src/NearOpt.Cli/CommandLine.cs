using System.CommandLine;
using System.CommandLine.Invocation;
using Microsoft.Extensions.Logging;

namespace NearOpt.Cli;

/// <summary>
/// Runs the command that the arguments name, and turns what it throws into a message and an exit code.
/// </summary>
internal sealed class CommandLine(IEnumerable<Command> commands, Terminal terminal, ILogger logger)
{
    private const string Purpose =
        "Finds solutions of a linear or mixed-integer model that cost little more than the optimum "
        + "and differ as much as possible.";

    public int Execute(string[] arguments)
    {
        try
        {
            return Parse(arguments)
                .Invoke(
                    new()
                    {
                        Output = terminal.Out,
                        EnableDefaultExceptionHandler = false,
                        ProcessTerminationTimeout = null,
                    }
                );
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            return terminal.LeaveInterrupted();
        }
        catch (Exception error)
        {
            logger.LogError("{Message}", Explain(error));
            if (TerminalLogger.IsDebugging)
                Console.Error.WriteLine(error);
            return ExitCode.For(error);
        }
    }

    private static string Explain(Exception error) =>
        error is InputException or NoOptimumException or PluginException
            ? error.Message
            : $"NearOpt itself failed: {error.GetBaseException().Message} "
                + "Please report this; NEAROPT_DEBUG=1 shows where.";

    private static string UsageError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var problem = parsed.UnmatchedTokens is [var stray, ..]
            ? $"'{stray}' is not expected here.{HintFor(stray, command)}"
            : string.Join(' ', parsed.Errors.Select(error => error.Message));
        var help = command is RootCommand ? "nearopt --help" : $"nearopt {command.Name} --help";
        return $"{problem} See '{help}'.";
    }

    private static string HintFor(string stray, Command command)
    {
        if (!stray.StartsWith('-'))
            return Names.Hint(stray, command.Subcommands.Where(sub => !sub.Hidden).Select(sub => sub.Name));

        var flags = command.Options.Where(option => !option.Hidden).Select(option => option.Name).ToList();
        var flag = stray.Split('=')[0];
        var key = ConfigInput.Keys.FirstOrDefault(key => flag.Equals($"--{key}", StringComparison.OrdinalIgnoreCase));
        return key is not null && flags.Contains("--set") ? $" Write --set {key}=VALUE." : Names.Hint(stray, flags);
    }

    private ParseResult Parse(string[] arguments)
    {
        var root = new RootCommand(Purpose);
        foreach (var command in commands)
            root.Add(command);

        // A pattern may begin with @, which would otherwise name a file of arguments.
        var parsed = root.Parse(
            arguments.Length > 0 ? arguments : ["--help"],
            new() { ResponseFileTokenReplacer = null }
        );
        return parsed.Action is ParseErrorAction ? throw new InputException(UsageError(parsed)) : parsed;
    }
}
