using System.Reflection;
using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>The part of the C API of HiGHS that is used here, with a <c>HighsInt</c> of 32 bits.</summary>
internal static unsafe partial class Native
{
    public const int Ok = 0;
    public const int Error = -1;

    private const string Library = "highs";

    static Native() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, Resolve);

    /// <summary>Throws if a call that was given <paramref name="what"/> failed.</summary>
    public static void Check(int status, string what)
    {
        if (status == Error)
        {
            throw new InvalidOperationException(
                $"HiGHS refused {what}; a coefficient of 1e20 or more is the usual cause."
            );
        }
    }

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path)
    {
        try
        {
            return NativeLibrary.Load(FileName(), assembly, path);
        }
        catch (DllNotFoundException missing)
        {
            throw NativeLoadFailure.Explain(missing, OperatingSystem.IsWindows());
        }
    }

    private static string FileName()
    {
        if (OperatingSystem.IsWindows())
            return "highs.dll";
        return OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
    }

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial HighsHandle Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_passMip")]
    public static partial int PassModel(
        HighsHandle highs,
        int columns,
        int rows,
        int entries,
        int format,
        int sense,
        double offset,
        ReadOnlySpan<double> costs,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> rowLower,
        ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts,
        ReadOnlySpan<int> indices,
        ReadOnlySpan<double> values,
        ReadOnlySpan<int> integrality
    );

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(HighsHandle highs, string name, string value);

    [LibraryImport(Library, EntryPoint = "Highs_getIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetOption(HighsHandle highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetFlag(HighsHandle highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getNumOptions")]
    public static partial int CountOptions(HighsHandle highs);

    /// <summary>The caller frees the name.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_getOptionName")]
    public static partial int GetOptionName(HighsHandle highs, int index, out nint name);

    [LibraryImport(Library, EntryPoint = "Highs_changeColsCostByRange")]
    public static partial int SetCosts(HighsHandle highs, int first, int last, ReadOnlySpan<double> costs);

    [LibraryImport(Library, EntryPoint = "Highs_changeObjectiveOffset")]
    public static partial int SetOffset(HighsHandle highs, double offset);

    [LibraryImport(Library, EntryPoint = "Highs_changeColsBoundsBySet")]
    public static partial int SetBounds(
        HighsHandle highs,
        int count,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper
    );

    [LibraryImport(Library, EntryPoint = "Highs_changeRowsBoundsBySet")]
    public static partial int SetRowBounds(
        HighsHandle highs,
        int count,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper
    );

    [LibraryImport(Library, EntryPoint = "Highs_addRow")]
    public static partial int AddRow(
        HighsHandle highs,
        double lower,
        double upper,
        int count,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values
    );

    [LibraryImport(Library, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_zeroAllClocks")]
    public static partial int ZeroClocks(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_resetGlobalScheduler")]
    public static partial void ResetScheduler(int blocking);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial ModelStatus GetModelStatus(HighsHandle highs);

    /// <summary>Succeeds even without a solution, and then gives zeros or what an earlier run left.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(
        HighsHandle highs,
        Span<double> values,
        Span<double> reducedCosts,
        Span<double> activities,
        Span<double> duals
    );

    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(
        HighsHandle highs,
        ReadOnlySpan<double> values,
        nint activities,
        nint reducedCosts,
        nint duals
    );

    [LibraryImport(Library, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(HighsHandle highs, Span<int> columns, Span<int> rows);

    [LibraryImport(Library, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(HighsHandle highs, ReadOnlySpan<int> columns, ReadOnlySpan<int> rows);

    [LibraryImport(Library, EntryPoint = "Highs_getDualRay")]
    public static partial int GetDualRay(HighsHandle highs, out int hasRay, Span<double> ray);

    [LibraryImport(Library, EntryPoint = "Highs_getPrimalRay")]
    public static partial int GetPrimalRay(HighsHandle highs, out int hasRay, Span<double> ray);

    [LibraryImport(Library, EntryPoint = "Highs_getNumNz")]
    public static partial int CountEntries(HighsHandle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getColsByRange")]
    public static partial int GetColumns(
        HighsHandle highs,
        int first,
        int last,
        out int count,
        Span<double> costs,
        Span<double> lower,
        Span<double> upper,
        out int entries,
        nint starts,
        nint indices,
        nint values
    );

    [LibraryImport(Library, EntryPoint = "Highs_getRowsByRange")]
    public static partial int GetRows(
        HighsHandle highs,
        int first,
        int last,
        out int count,
        Span<double> lower,
        Span<double> upper,
        out int entries,
        nint starts,
        nint indices,
        nint values
    );

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(HighsHandle highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInfo(HighsHandle highs, string name, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(
        HighsHandle highs,
        delegate* unmanaged<int, nint, nint, int*, int*, void> callback,
        int* data
    );

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(HighsHandle highs, int type);
}
