using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>The function <c>Slopes·d + Constant</c> of the distances <c>d</c>.</summary>
internal sealed record Plane(double[] Slopes, double Constant);

/// <summary>
/// Describes any fitness rule, near given distances, as the smallest of a few tangent planes. They are measured, so no
/// rule is known by name: a sum gives one plane, a minimum gives one per distance, and a smooth rule something between.
/// </summary>
internal static class RulePlanes
{
    // Only the nearest points can become the bottleneck in one step, and each plane is a dense row for the solver.
    private const int MostPlanes = 48;
    private const double Noise = 1e-6;

    public static List<Plane> Around(IFitnessRule rule, double[] distances)
    {
        // Probes keep clear of zero and of ties, where rules have their kinks.
        var floor = distances.Max() > 0 ? 1e-3 * distances.Max() : 1;
        double[] centre =
        [
            .. distances.Select((distance, k) => Math.Max(distance, floor) * (1 + 0.01 * k / distances.Length)),
        ];
        var value = rule.Combine(centre);
        List<Plane> planes = [Tangent(rule, centre)];
        foreach (var k in Enumerable.Range(0, centre.Length).OrderBy(k => centre[k]).Take(MostPlanes))
        {
            double[] probe = [.. centre];
            probe[k] = centre.Min() / 2;
            var (there, noise) = (rule.Combine(probe), Noise * Math.Abs(value));

            // A plane that passes below the rule at the centre, as those of a convex rule do, would hold the climb
            // back.
            if (
                planes.All(plane => ValueOf(plane, probe) > there + noise)
                && Tangent(rule, probe) is var tangent
                && ValueOf(tangent, centre) >= value - noise
            )
                planes.Add(tangent);
        }
        return planes.FindAll(plane => double.IsFinite(plane.Constant));
    }

    private static double ValueOf(Plane plane, double[] distances) =>
        TensorPrimitives.Dot<double>(plane.Slopes, distances) + plane.Constant;

    private static Plane Tangent(IFitnessRule rule, double[] at)
    {
        var (slopes, value) = (new double[at.Length], rule.Combine(at));
        for (var k = 0; k < at.Length; k++)
        {
            var distance = at[k];
            at[k] = distance * (1 + 1e-5);

            // Single precision drops the rounding error, so that equal slopes come out equal.
            slopes[k] = (float)((rule.Combine(at) - value) / (at[k] - distance));
            at[k] = distance;
        }
        return new(slopes, value - TensorPrimitives.Dot<double>(slopes, at));
    }
}
