using System.Reflection;
using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>Loads a shared library, and checks that <see cref="Native"/> can call it without a crash.</summary>
internal static unsafe class HighsLibrary
{
    private const int KnownMajorVersion = 1;
    private const string Remedy = "Name the file libhighs.so, libhighs.dylib or highs.dll of HiGHS 1.12 or later.";

    /// <exception cref="InputException">It cannot.</exception>
    public static nint Load(string path)
    {
        if (!File.Exists(path))
            throw Refusal(path, "there is no such file");

        // OR-Tools needs the shipped build, and gets whichever library of that name the process has loaded first.
        Native.Create().Dispose();
        try
        {
            var library = NativeLibrary.Load(path);
            return Misfit(library) is { } misfit ? throw Refusal(path, misfit) : library;
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            // The system's own reason comes last.
            throw Refusal(path, $"it cannot be loaded ({error.Message.Trim().Split('\n')[^1]})");
        }
    }

    private static InputException Refusal(string path, string cause) =>
        new($"solver:library is {path}, but {cause}. {Remedy}");

    private static string? Misfit(nint library)
    {
        if (FirstMissing(library, ["Highs_create", "Highs_destroy"]) is not null)
            return "it is not HiGHS";
        if (FirstMissing(library, ["Highs_versionMajor", "Highs_getSizeofHighsInt"]) is { } basic)
            return $"it is too old, and lacks {basic}";
        if (SizeOfInteger(library) != sizeof(int))
            return "it has a 64-bit HighsInt, and must be built without HIGHSINT64";
        var version = ((delegate* unmanaged<int>)NativeLibrary.GetExport(library, "Highs_versionMajor"))();
        if (version != KnownMajorVersion)
            return $"it is HiGHS {version}, and only the interface of HiGHS {KnownMajorVersion} is known";
        return FirstMissing(library, Imports()) is { } needed ? $"it lacks {needed}" : null;
    }

    private static int SizeOfInteger(nint library)
    {
        var create = (delegate* unmanaged<nint>)NativeLibrary.GetExport(library, "Highs_create");
        var measure = (delegate* unmanaged<nint, int>)NativeLibrary.GetExport(library, "Highs_getSizeofHighsInt");
        var destroy = (delegate* unmanaged<nint, void>)NativeLibrary.GetExport(library, "Highs_destroy");
        var highs = create();
        var size = measure(highs);
        destroy(highs);
        return size;
    }

    private static IEnumerable<string> Imports() =>
        typeof(Native)
            .GetMethods()
            .Select(method => method.GetCustomAttribute<LibraryImportAttribute>()?.EntryPoint)
            .OfType<string>();

    private static string? FirstMissing(nint library, IEnumerable<string> functions) =>
        functions.FirstOrDefault(name => !NativeLibrary.TryGetExport(library, name, out _));
}
