using System.Text;
using Spectre.Console;

namespace NearOpt.Cli;

/// <summary>The command's two streams: results on standard output, and everything else on standard error.</summary>
internal sealed class Terminal : IDisposable
{
    private const int NarrowestTable = 80;
    private const int UnknownWidth = 120;

    private readonly bool outputIsLive = !Console.IsOutputRedirected;
    private readonly Interruption interruption;

    public Terminal()
    {
        var encoding = OperatingSystem.IsWindows() && outputIsLive ? Console.OutputEncoding : new UTF8Encoding(false);
        Out = new StreamWriter(NativeProcess.ClaimStandardOutput(), encoding) { AutoFlush = true };
        Live = Console.IsErrorRedirected ? null : ConsoleOn(Console.Error);
        interruption = new(Leave);

        // The window is measured through a descriptor that is about to be given up.
        if (Live?.Profile is { } window)
            (window.Width, window.Height) = (window.Width, window.Height);
        if (!TerminalLogger.IsDebugging)
            NativeProcess.DiscardNativeOutput();
    }

    public TextWriter Out { get; }

    /// <summary>Standard error, when a person is watching it.</summary>
    public IAnsiConsole? Live { get; }

    public CancellationToken Cancellation => interruption.Token;

    /// <summary>Names come from users' files, and must not steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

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
        var console = ConsoleOn(Out);
        console.Profile.Width = Math.Max(NarrowestTable, Live?.Profile.Width ?? UnknownWidth);
        console.Write(table);
    }

    /// <summary>Ends the process with the code of the signal that interrupted it.</summary>
    public int LeaveInterrupted()
    {
        Leave(interruption.Code);
        return interruption.Code;
    }

    public void Dispose() => interruption.Dispose();

    private static IAnsiConsole ConsoleOn(TextWriter writer) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(writer) });

    private void Leave(int code)
    {
        Live?.Cursor.Show();
        Console.Error.WriteLine("Interrupted. Finished work is kept, and the same command continues it.");
        NativeProcess.ExitNow(code);
    }
}
