using System.CommandLine;
using System.Text;
using Microsoft.Extensions.Logging;
using Spectre.Console;

namespace NearOpt.Cli;

/// <summary>
/// The command's two streams: results on standard output; progress, warnings and errors on standard error.
/// </summary>
internal sealed class Terminal : ILogger, IDisposable
{
    private readonly bool outputIsLive = !Console.IsOutputRedirected;
    private readonly Interruption interruption;
    private readonly Lock gate = new();

    public Terminal()
    {
        Out = new StreamWriter(
            NativeProcess.ClaimStandardOutput(),
            OperatingSystem.IsWindows() && outputIsLive ? Console.OutputEncoding : new UTF8Encoding(false)
        )
        {
            AutoFlush = true,
        };
        Live = Console.IsErrorRedirected
            ? null
            : AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) });
        interruption = new(Leave);
    }

    public TextWriter Out { get; }

    /// <summary>Standard error, when a person is watching it.</summary>
    public IAnsiConsole? Live { get; }

    public CancellationToken Cancellation => interruption.Token;

    /// <summary>Runs a parsed command, and turns whatever it throws into a message and an exit code.</summary>
    public int Execute(ParseResult parsed)
    {
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
                throw new InputException(UsageError(parsed));
            return parsed.Invoke(
                new()
                {
                    Output = Out,
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                }
            );
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            Leave(interruption.Code);
            return interruption.Code;
        }
        catch (Exception error)
        {
            var expected = error is InputException or NoOptimumException or PluginException;
            this.LogError(
                "{Message}",
                expected
                    ? error.Message
                    : $"NearOpt itself failed: {error.GetBaseException().Message} Please report this; NEAROPT_DEBUG=1 shows where."
            );
            if (Environment.GetEnvironmentVariable("NEAROPT_DEBUG") == "1")
                Console.Error.WriteLine(error);
            return ExitCode.For(error);
        }
    }

    /// <summary>A ruled table for a person, and tab-separated lines for a pipe.</summary>
    public void Table(IEnumerable<string> header, IEnumerable<IEnumerable<string>> rows)
    {
        if (!outputIsLive)
        {
            foreach (var row in rows.Prepend(header))
                Out.WriteLine(string.Join('\t', row.Select(Printable)));
            return;
        }
        var table = new Table().Border(TableBorder.Rounded);
        foreach (var title in header)
            table.AddColumn(new TableColumn(new Text(Printable(title), new Style(decoration: Decoration.Bold))));
        foreach (var row in rows)
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Out) });
        console.Profile.Width = Math.Max(80, Live?.Profile.Width ?? 120);
        console.Write(table);
    }

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (!IsEnabled(logLevel))
            return;
        var (label, colour) = logLevel switch
        {
            >= LogLevel.Error => ("error: ", Color.Red),
            LogLevel.Warning => ("warning: ", Color.Yellow),
            _ => ("", Color.Default),
        };
        lock (gate)
        {
            foreach (var line in formatter(state, exception).Split('\n').Select(line => Printable(line.TrimEnd('\r'))))
            {
                if (Live is null)
                    Console.Error.WriteLine(label + line);
                else
                    Live.Write(new Paragraph().Append(label, colour).Append(line + "\n"));
            }
        }
    }

    public bool IsEnabled(LogLevel logLevel) =>
        logLevel
        >= (Environment.GetEnvironmentVariable("NEAROPT_DEBUG") == "1" ? LogLevel.Debug : LogLevel.Information);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose() => interruption.Dispose();

    // Names come from users' files, and must not steer the terminal.
    private static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static string UsageError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var stray = parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
        var known =
            stray?.StartsWith('-') == true
                ? command.Options.Where(option => !option.Hidden).Select(option => option.Name)
                : command.Subcommands.Where(sub => !sub.Hidden).Select(sub => sub.Name);
        var key = known.Contains("--set")
            ? Array.Find(ConfigReader.Keys, key =>
                stray!.Split('=')[0].Equals($"--{key}", StringComparison.OrdinalIgnoreCase)
            )
            : null;
        var problem = stray is null
            ? string.Join(' ', parsed.Errors.Select(error => error.Message))
            : $"'{stray}' is not expected here.{(key is null ? Names.Hint(stray, known) : $" Write --set {key}=VALUE.")}";
        return $"{problem} See 'nearopt {(command is RootCommand ? "" : command.Name + " ")}--help'.";
    }

    private void Leave(int code)
    {
        Live?.Cursor.Show();
        Console.Error.WriteLine("Interrupted. Finished work is kept, and the same command continues it.");
        NativeProcess.ExitNow(code);
    }
}
