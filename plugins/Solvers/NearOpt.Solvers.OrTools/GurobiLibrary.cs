using System.Runtime.InteropServices;

namespace NearOpt.Solvers.OrTools;

/// <summary>
/// Looks at the Gurobi library before OR-Tools 9.15 does, because that aborts the process if the library lacks one of
/// the functions it knows.
/// </summary>
internal static class GurobiLibrary
{
    // As they appear in file names, in the order in which OR-Tools tries them.
    private static readonly string[] Versions = ["130", "120", "110", "100", "95", "91", "90", "81", "80", "75"];

    // Each without its prefix, GRB.
    private const string Functions = """
        addconstr addconstrs addgenconstrAbs addgenconstrAnd addgenconstrIndicator addgenconstrMax addgenconstrMin
        addgenconstrOr addqconstr addqpterms addrangeconstr addsos addvar addvars cbcut cbget cblazy cbsolution
        chgcoeffs computeIIS copyparams delconstrs delgenconstrs delq delqconstrs delsos delvars discardmultiobjenvs
        emptyenv freeenv freemodel getcharattrarray getcharattrelement getdblattr getdblattrarray getdblattrelement
        getdblparam getdblparaminfo getenv geterrormsg getintattr getintattrarray getintattrelement getintparam
        getintparaminfo getmultiobjenv getnumparams getparamname getparamtype getstrattr getstrparam getstrparaminfo
        getvars isattravailable loadenv newmodel optimize platform resetparams setcallbackfunc setcharattrarray
        setcharattrelement setcharattrlist setdblattr setdblattrarray setdblattrelement setdblattrlist setdblparam
        setintattr setintattrarray setintattrelement setintattrlist setintparam setobjectiven setparam setstrattr
        setstrparam startenv terminate updatemodel version write
        """;

    /// <summary>Passes when there is no library at all: OR-Tools reports that without harm.</summary>
    /// <exception cref="InputException">The library that OR-Tools would load lacks a function.</exception>
    public static void Check(string? home)
    {
        foreach (var path in Candidates(home))
        {
            if (!NativeLibrary.TryLoad(path, out var library))
                continue;
            var needed = Functions.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            var missing = needed.FirstOrDefault(name => !NativeLibrary.TryGetExport(library, $"GRB{name}", out _));
            NativeLibrary.Free(library);
            if (missing is null)
                return;
            throw new InputException(
                $"OR-Tools cannot use the Gurobi in {path}, which lacks the function GRB{missing}. "
                    + "Set GUROBI_HOME to another version, up to 13.0, or choose another solver."
            );
        }
    }

    private static IEnumerable<string> Candidates(string? home)
    {
        var atHome = home is null ? [] : Versions.SelectMany(version => PathsUnder(home, version));
        var installed = Versions.SelectMany(version => UsualHomes(version).SelectMany(at => PathsUnder(at, version)));
        return atHome.Concat(installed);
    }

    private static string[] PathsUnder(string home, string version)
    {
        if (OperatingSystem.IsWindows())
            return [$@"{home}\bin\gurobi{version}.dll"];
        if (OperatingSystem.IsMacOS())
            return [$"{home}/lib/libgurobi{version}.dylib"];
        return [$"{home}/lib/libgurobi{version}.so", $"{home}/lib64/libgurobi{version}.so"];
    }

    /// <summary>Where Gurobi's installers put a version. The folder's name adds the number of the patch.</summary>
    private static IEnumerable<string> UsualHomes(string version) =>
        "3210".Select(patch => $"gurobi{version}{patch}").SelectMany(UsualHomesIn);

    private static string[] UsualHomesIn(string folder)
    {
        if (OperatingSystem.IsWindows())
            return [$@"C:\Program Files\{folder}\win64", $@"C:\{folder}\win64"];
        if (OperatingSystem.IsMacOS())
            return [$"/Library/{folder}/mac64", $"/Library/{folder}/macos_universal2"];
        return [$"/opt/{folder}/linux64", "/opt/gurobi/linux64"];
    }
}
