using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// Chooses the next design to evaluate, on the line from the incumbent to a target (in-out; Ben-Ameur and Neto, 2007).
/// The target is the master's design, or for a large design the nearest point of a <see cref="LevelSet"/>.
/// </summary>
internal sealed class Stabiliser(Decomposition parts, MasterProblem problem, CutPool pool, BendersTuning tuning)
{
    // A target that a cut has moved by less than this share of the step would only give that cut again.
    private const double LeastMove = 1e-3;

    private double stepLength = tuning.FirstStep;

    private double[]? lastTarget;

    public bool UsesLevels => parts.DesignModel.VariableCount >= tuning.FewestForLevels;

    /// <summary>Whether the latest candidate lay towards a new point of a level set.</summary>
    public bool IsLevelling { get; private set; }

    public long Work { get; private set; }

    /// <param name="incumbent">With a design.</param>
    /// <param name="vertex">The master's design.</param>
    /// <param name="gap">Between the incumbent's objective and the bound.</param>
    public double[] Candidate(Incumbent incumbent, double[] vertex, double gap)
    {
        var from = incumbent.Design!;
        var target = UsesLevels ? OnLevel(from, vertex, incumbent.Value - tuning.LevelGain * gap) : null;
        IsLevelling = target is not null && HasMoved(from, target);
        lastTarget = target;
        return IsLevelling
            ? Incumbent.Between(from, target!, tuning.LevelStep)
            : Incumbent.Between(from, vertex, stepLength);
    }

    /// <summary>Hears whether the candidate was within the budget, and better than the incumbent.</summary>
    public void Learn(bool isSuccess)
    {
        stepLength *= isSuccess ? tuning.StepGrowth : tuning.StepShrinkage;
        stepLength = Math.Clamp(stepLength, tuning.ShortestStep, tuning.LongestStep);
    }

    private double[]? OnLevel(double[] from, double[] vertex, double level)
    {
        var levels = new LevelSet(parts, problem, pool, from, vertex);
        var target = levels.Nearest(level);
        Work += levels.Work;
        return target;
    }

    private bool HasMoved(double[] from, double[] target) =>
        lastTarget is null
        || TensorPrimitives.Distance<double>(target, lastTarget)
            > LeastMove * TensorPrimitives.Distance<double>(target, from);
}
