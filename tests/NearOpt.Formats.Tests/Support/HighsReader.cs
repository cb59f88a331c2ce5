using System.Runtime.InteropServices;

namespace NearOpt.Formats.Tests;

/// <summary>HiGHS's own reading of a file, as a second opinion.</summary>
internal static class HighsReader
{
    private const int RowWise = 2;
    private const int NameBytes = 4096;

    static HighsReader() =>
        NativeLibrary.SetDllImportResolver(typeof(HighsReader).Assembly, (name, _, _) =>
            name == "highs" ? NativeLibrary.Load(FindLibrary()) : 0
        );

    /// <summary>The file must be unpacked, and its extension must give its format. Rows come without names.</summary>
    public static LinearModel Read(string path)
    {
        var highs = Highs_create();
        try
        {
            Assert.That(Highs_setStringOptionValue(highs, Utf8("output_flag"), Utf8("false")), Is.Zero);
            Assert.That(Highs_readModel(highs, Utf8(path)), Is.Not.Negative, "HiGHS cannot read the file.");
            var n = Highs_getNumCol(highs);
            var m = Highs_getNumRow(highs);
            var size = Highs_getNumNz(highs);
            var costs = new double[n];
            var lower = new double[n];
            var upper = new double[n];
            var kinds = new int[n];
            var rowLower = new double[m];
            var rowUpper = new double[m];
            var starts = new int[m + 1];
            var columns = new int[size];
            var values = new double[size];
            Assert.That(
                Highs_getLp(
                    highs,
                    RowWise,
                    out _,
                    out _,
                    out _,
                    out var sense,
                    out var constant,
                    costs,
                    lower,
                    upper,
                    rowLower,
                    rowUpper,
                    starts,
                    columns,
                    values,
                    kinds
                ),
                Is.Zero
            );
            starts[m] = size;
            var buffer = new byte[NameBytes];
            return new()
            {
                Sense = sense < 0 ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
                Constant = constant,
                VariableNames = [.. Enumerable.Range(0, n).Select(j => Name(highs, j, buffer))],
                Costs = [.. costs],
                Lower = [.. lower],
                Upper = [.. upper],
                IsInteger = [.. kinds.Select(kind => kind == 1)],
                RowLower = [.. rowLower],
                RowUpper = [.. rowUpper],
                Rows = new(starts, columns, values),
            };
        }
        finally
        {
            Highs_destroy(highs);
        }
    }

    private static string FindLibrary()
    {
        var runtimes = Path.Combine(Repository.BuiltPlugins, "runtimes");
        var architecture = RuntimeInformation.ProcessArchitecture.ToString();
        var paths = Directory.GetFiles(runtimes, LibraryName(), SearchOption.AllDirectories);
        return paths.First(path => path.Contains(architecture, StringComparison.OrdinalIgnoreCase));
    }

    private static string LibraryName()
    {
        if (OperatingSystem.IsWindows())
            return "highs.dll";
        return OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
    }

    private static string Name(nint highs, int column, byte[] buffer) =>
        Highs_getColName(highs, column, buffer) == 0
            ? System.Text.Encoding.UTF8.GetString(buffer, 0, Array.IndexOf(buffer, (byte)0))
            : "";

    private static byte[] Utf8(string text) => System.Text.Encoding.UTF8.GetBytes(text + '\0');

    [DllImport("highs")]
    private static extern nint Highs_create();

    [DllImport("highs")]
    private static extern void Highs_destroy(nint highs);

    [DllImport("highs")]
    private static extern int Highs_setStringOptionValue(nint highs, byte[] option, byte[] value);

    [DllImport("highs")]
    private static extern int Highs_readModel(nint highs, byte[] path);

    [DllImport("highs")]
    private static extern int Highs_getNumCol(nint highs);

    [DllImport("highs")]
    private static extern int Highs_getNumRow(nint highs);

    [DllImport("highs")]
    private static extern int Highs_getNumNz(nint highs);

    [DllImport("highs")]
    private static extern int Highs_getColName(nint highs, int column, [Out] byte[] name);

    [DllImport("highs")]
    private static extern int Highs_getLp(
        nint highs,
        int format,
        out int columnCount,
        out int rowCount,
        out int size,
        out int sense,
        out double constant,
        [Out] double[] costs,
        [Out] double[] lower,
        [Out] double[] upper,
        [Out] double[] rowLower,
        [Out] double[] rowUpper,
        [Out] int[] starts,
        [Out] int[] columns,
        [Out] double[] values,
        [Out] int[] kinds
    );
}
