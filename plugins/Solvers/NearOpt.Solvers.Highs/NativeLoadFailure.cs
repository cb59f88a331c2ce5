namespace NearOpt.Solvers;

/// <summary>Explains a native solver library that did not load. The OR-Tools plugin compiles this file too.</summary>
internal static class NativeLoadFailure
{
    /// <summary>The result has no inner exception, because the host shows only the innermost message.</summary>
    public static DllNotFoundException Explain(DllNotFoundException error, bool onWindows)
    {
        // Windows reports a missing dependency as if the library itself were missing.
        const string Runtime =
            "On Windows the solvers need the Microsoft Visual C++ Redistributable (x64, 2022 or later). "
            + "Install it and try again.";
        return onWindows ? new($"{error.Message} {Runtime}") : error;
    }
}
