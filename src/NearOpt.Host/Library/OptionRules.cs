using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>The values that <see cref="ExploreOptions"/> may have, in the words of a config.</summary>
public static class OptionRules
{
    private const int MostWorkers = 4096;

    // Nobody reads more axes than this.
    private const int MostVariablesToExploreAll = 200;

    /// <summary>Adds a problem for each value that is out of range.</summary>
    public static void Check(ExploreOptions options, Problems problems)
    {
        Require("gap", options.Gap, IsFiniteSize, "0 or more, such as 0.1 or \"10%\"");
        Require("absoluteGap", options.AbsoluteGap, IsFiniteSize, "0 or more");
        Require("alternatives", options.Alternatives, count => count >= 0, "0 or more");
        Require("levels", options.Levels, count => count >= 1, "1 or more");
        Require("patience", options.Patience, count => count >= 1, "1 or more");
        Require("tolerance", options.Tolerance, share => share is >= 0 and < 1, "at least 0 and below 1");
        Require("distinct", options.Distinct, share => share is >= 0 and <= 1, "from 0 to 1, such as 0.05 or \"5%\"");
        Require("workers", options.Workers, count => count is >= 1 and <= MostWorkers, $"from 1 to {MostWorkers}");
        Require("solver:timeLimit", options.TimeLimit?.TotalSeconds, seconds => seconds > 0, "more than 0 seconds");
        foreach (var (axis, min, max) in options.Limits)
        {
            var leavesRoom = min <= max && min < double.PositiveInfinity && max > double.NegativeInfinity;
            Require($"limits: the min of '{axis}'", min, _ => leavesRoom, "at most its max");
        }

        void Require(string key, double? given, Func<double, bool> holds, string rule)
        {
            if (given is { } value && !holds(value))
                problems.Add(Invariant.Text($"{key} is {value}, but must be {rule}."));
        }
    }

    /// <summary>Warns of values that are allowed, but seldom meant.</summary>
    internal static void WarnOfSlips(ExploreOptions options, LinearModel model, ILogger log)
    {
        if (options.Explore.Count == 0 && model.VariableCount > MostVariablesToExploreAll)
        {
            log.Note(
                $"All {model.VariableCount} variables are axes, so plans may differ in details only. "
                    + $"--auto takes the model's capacities in their place."
            );
        }
        if (options is { AbsoluteGap: null, Gap: > 1 and var gap })
        {
            log.Warn(
                $"The gap {gap} allows {100 * gap:G6}% more than the optimum. "
                    + $"If it is meant as a percentage, write {gap / 100:G6} or \"{gap}%\"."
            );
        }
    }

    private static bool IsFiniteSize(double value) => value is >= 0 and < double.PositiveInfinity;
}
