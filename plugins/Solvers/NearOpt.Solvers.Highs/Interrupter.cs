using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>
/// Stops a running solve through HiGHS's callbacks: on cancellation, and at a time limit, which HiGHS can overrun.
/// An instance has only one callback, so this one passes on the log as well.
/// </summary>
internal sealed unsafe class Interrupter
{
    private const int Logging = 0;
    private const int SimplexInterrupt = 1;
    private const int BarrierInterrupt = 2;
    private const int MipInterrupt = 6;

    // A timer refuses a delay of 50 days or more.
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly int[] stop = GC.AllocateArray<int>(1, pinned: true);
    private readonly HighsHandle highs;

    public Interrupter(HighsHandle highs, bool passesOnLog)
    {
        this.highs = highs;
        _ = Native.SetCallback(highs, &Answer, (int*)Marshal.UnsafeAddrOfPinnedArrayElement(stop, 0));
        foreach (var type in (ReadOnlySpan<int>)[SimplexInterrupt, BarrierInterrupt, MipInterrupt])
            _ = Native.StartCallback(highs, type);

        // The command discards what native code prints.
        if (passesOnLog)
            _ = Native.StartCallback(highs, Logging);
    }

    public void Run(TimeSpan? limit, CancellationToken cancellation)
    {
        stop[0] = 0;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (limit < LongestTimer)
            either.CancelAfter(limit.Value);
        using (either.Token.Register(() => Volatile.Write(ref stop[0], 1)))
        {
            // HiGHS measures its time limit from the instance's first run.
            _ = Native.ZeroClocks(highs);
            _ = Native.Run(highs);
        }
        cancellation.ThrowIfCancellationRequested();
    }

    [UnmanagedCallersOnly]
    private static void Answer(int type, nint message, nint output, int* input, int* flag)
    {
        // The first field of HighsCallbackDataIn is user_interrupt.
        if (type == Logging)
            Console.Error.Write(Marshal.PtrToStringUTF8(message));
        else
            *input = Volatile.Read(ref *flag);
    }
}
