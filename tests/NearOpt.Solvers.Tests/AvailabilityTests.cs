using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Tests;

/// <summary>A solver that cannot be used is refused with the real reason.</summary>
public sealed class AvailabilityTests
{
    [TestCase("cplex", "has no CPLEX")]
    [TestCase("cplex_lp", "has no CPLEX")]
    [TestCase("glpk", "has no GLPK")]
    [TestCase("glpk_lp", "has no GLPK")]
    public void What_the_build_lacks_cannot_be_installed(string name, string cause) =>
        Assert.That(
            () => new PassThroughBackend(new(), new() { Name = name }),
            Throws.TypeOf<InputException>().With.Message.Contains(cause).And.Message.Contains("does not add it")
        );

    [Test, Platform("Linux")]
    public void A_Gurobi_that_would_abort_the_process_is_refused()
    {
        using var home = new TempFolder();
        Directory.CreateDirectory(home["lib"]);
        var anyLibrary = Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "libSystem.Native.so");
        File.Copy(anyLibrary, home["lib/libgurobi95.so"]);
        Assert.That(
            () => GurobiLibrary.Check(home["."]),
            Throws.TypeOf<InputException>().With.Message.Contains("libgurobi95.so, which lacks the function GRB")
        );
    }

    [TestCase("XPRESS", "THREADS 1 MIPRELSTOP 0.01")]
    [TestCase("XPRESS_LP", "THREADS 1 MIPRELSTOP 0.01")]
    [TestCase("GUROBI", "THREADS 1\nMIPRELSTOP 0.01")]
    public void Options_are_joined_as_the_solver_splits_them(string id, string expected) =>
        Assert.That(
            SolverFactory.OptionText(id, new Dictionary<string, string> { ["THREADS"] = "1", ["MIPRELSTOP"] = "0.01" }),
            Is.EqualTo(expected)
        );

    [TestCase(true)]
    [TestCase(false)]
    public void A_library_that_does_not_load_names_the_runtime_on_Windows(bool onWindows)
    {
        var shown = NativeLoadFailure.Explain(new("Unable to load DLL."), onWindows).GetBaseException().Message;
        Assert.That(shown, Does.StartWith("Unable to load DLL."));
        Assert.That(shown.Contains("Visual C++", StringComparison.Ordinal), Is.EqualTo(onWindows));
    }
}
