using System.Runtime.InteropServices;

namespace NearOpt.Cli;

/// <summary>
/// Turns Ctrl-C and SIGTERM into cancellation. A solver that does not stop in time is left behind, which is safe
/// because a result folder is valid at every moment.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly Action<int> leave;

    /// <param name="leave">Ends the process with the given code.</param>
    public Interruption(Action<int> leave)
    {
        this.leave = leave;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
        ];
    }

    public CancellationToken Token => source.Token;

    public int Code { get; private set; }

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        if (source.IsCancellationRequested)
            return;
        Code = context.Signal == PosixSignal.SIGINT ? ExitCode.Interrupted : ExitCode.Terminated;
        new Thread(() =>
        {
            Thread.Sleep(Grace);
            leave(Code);
        })
        {
            IsBackground = true,
        }.Start();
        source.Cancel();
    }
}
