namespace NearOpt.Studies;

/// <summary>Gets back the optimum that an earlier attempt's work rests on.</summary>
internal sealed class OptimumRecovery(string folder, RunManifest stored, RunSetup run)
{
    private readonly LinearModel model = run.Experiment.Model;
    private readonly string path = run.Solutions.PlaceOf(folder, 0);

    /// <summary>The stored optimum, solved again if it is lost; null if it is lost, and nothing rests on it.</summary>
    /// <exception cref="InputException">The folder has alternatives, and their optimum cannot be had.</exception>
    public Optimum? Find(CancellationToken cancellation)
    {
        var values = run.Solutions.TryRead(folder, 0);
        if (stored.Optimum is { } value && values is not null && Verifies(values, value))
            return new(values.Freeze(), value) { Bound = stored.OptimumBound, Iterations = stored.OptimumIterations };
        if (!HasAlternatives())
            return null;
        if (values is not null && FaultOfRounding(values) is { } fault)
            throw FalseOptimum(fault);

        // Someone has cleared them out to save space, and the tables are all that is left of the run.
        if (!HasSolutionFiles())
            throw Lost("so is every other solution");
        return SolveAgain(stored.Optimum ?? throw Lost("run.json lacks its value"), cancellation);
    }

    private bool HasAlternatives() =>
        ResultFiles.HasSolution(folder, 1)
        || Journal.Read(folder, stored.Axes.Length).Searches().Any(search => search.Outcome == Outcome.Found);

    private bool HasSolutionFiles() =>
        new DirectoryInfo(Path.Combine(folder, ResultFiles.Solutions)) is { Exists: true } solutions
        && solutions.EnumerateFiles("*.sol", SearchOption.AllDirectories).Any();

    // The stored value is kept to its last digit, and with it the budget.
    private Optimum SolveAgain(double value, CancellationToken cancellation)
    {
        run.Experiment.Log.Warn($"{path} is missing or damaged, so the optimum is solved again.");
        var found = run.FindOptimum(cancellation);
        return Verifies([.. found.Values], value)
            ? found with
            {
                Value = value,
            }
            : throw Lost(Invariant.Text($"solving the model again gave {found.Value:G12} in place of {value:G12}"));
    }

    private bool Verifies(double[] values, double listed)
    {
        var objective = new Objective(model);
        return Verifier.FaultOf(model, values) is null
            && RunVerifier.IsClose(objective.ValueOf(values), listed, objective.SizeOf(values));
    }

    // Release 0.1.0 checked rows with the integers as the solver gave them.
    private string? FaultOfRounding(double[] values) =>
        Verifier.FaultOf(model.Relaxed(), values) is null ? Verifier.FaultOf(model, values) : null;

    private InputException Lost(string reason) =>
        new(
            $"{path} is missing or damaged, and {reason}. "
                + "Restore it, choose another folder with --out, or start afresh with --overwrite."
        );

    private InputException FalseOptimum(string fault) =>
        new(
            $"The optimum in {folder} is no solution of the model: {fault}. "
                + "Its budget and its alternatives rest on that. "
                + "Choose another folder with --out, or start afresh with --overwrite."
        );
}
