using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace NearOpt.Cli;

/// <summary>What sharing a process with native solvers calls for.</summary>
internal static partial class NativeProcess
{
    /// <summary>
    /// Gives the real standard output to the caller alone, and sends whatever else writes there to standard error:
    /// solvers print even with their logging off. On Windows the stream is shared.
    /// </summary>
    public static Stream ClaimStandardOutput()
    {
        if (OperatingSystem.IsWindows() || Duplicate(1) is not (>= 0 and var own) || Duplicate(2, 1) < 0)
            return Console.OpenStandardOutput();
        return new DescriptorStream(new(own, ownsHandle: true));
    }

    /// <summary>
    /// Discards what native code prints from now on, in any thread. <see cref="Console"/> writes to copies of the
    /// descriptors, which it makes at first use, so that nothing of ours or of a plugin's is lost.
    /// </summary>
    public static void DiscardNativeOutput()
    {
        if (OperatingSystem.IsWindows() || Duplicate(2) is not (>= 0 and var error))
            return;
        Console.Out.Flush();
        Console.Error.Flush();

        // The runtime reports a crash as native code does.
        AppDomain.CurrentDomain.UnhandledException += (_, _) => _ = Duplicate(error, 2);
        using var nowhere = File.OpenHandle("/dev/null", access: FileAccess.Write, share: FileShare.ReadWrite);
        foreach (var descriptor in (ReadOnlySpan<int>)[1, 2])
            _ = Duplicate((int)nowhere.DangerousGetHandle(), descriptor);
    }

    /// <summary>Ends the process without the native clean-up that a solver still running would crash in.</summary>
    public static void ExitNow(int code)
    {
        if (!OperatingSystem.IsWindows())
            Exit(code);
        Environment.Exit(code);
    }

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(int descriptor);

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(int descriptor, int target);

    [LibraryImport("libc", EntryPoint = "_exit")]
    private static partial void Exit(int code);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(SafeFileHandle descriptor, ReadOnlySpan<byte> bytes, nint count);

    // A FileStream keeps its own position, and would write over standard error when both go to one file.
    private sealed class DescriptorStream(SafeFileHandle descriptor) : Stream
    {
        private const int InterruptedCall = 4,
            BrokenPipe = 32;

        public override bool CanRead => false;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            for (var rest = buffer.AsSpan(offset, count); !rest.IsEmpty; )
            {
                var written = NativeProcess.Write(descriptor, rest, rest.Length);
                if (written >= 0)
                    rest = rest[(int)written..];
                else if (Marshal.GetLastPInvokeError() == BrokenPipe)
                    return;
                else if (Marshal.GetLastPInvokeError() != InterruptedCall)
                    throw new InputException(
                        $"Cannot write to standard output: {Marshal.GetLastPInvokeErrorMessage()}."
                    );
            }
        }

        public override void Flush() { }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
