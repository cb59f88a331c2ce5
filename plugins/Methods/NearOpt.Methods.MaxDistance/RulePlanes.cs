using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>
/// Describes any fitness rule, near given distances, as the smallest of a few tangent planes. They are measured, so no
/// rule is known by name: a sum gives one plane, a minimum gives one per distance, and a smooth rule something between.
/// </summary>
internal static class RulePlanes
{
    // Only the nearest points can become the bottleneck in one step, and each plane is a dense row for the solver.
    private const int MostPlanes = 48;

    // The share by which a plane and the rule may differ and still agree, since slopes have single precision.
    private const double Agreement = 1e-6;

    // Rules have their kinks at zero and at ties. Distances are raised to a share of the largest, and staggered.
    private const double FloorShare = 1e-3;
    private const double Stagger = 0.01;

    // The relative step of a finite difference: well below the stagger, and well above rounding errors.
    private const double DifferenceStep = 1e-5;

    public static List<Plane> Around(IFitnessRule rule, double[] distances)
    {
        var centre = ClearOfKinks(distances);
        var value = rule.Combine(centre);
        var tolerance = Agreement * Math.Abs(value);
        List<Plane> planes = [Tangent(rule, centre)];
        foreach (var k in Enumerable.Range(0, centre.Length).OrderBy(k => centre[k]).Take(MostPlanes))
        {
            // Where this distance is the smallest by far, the rule may fall below all planes so far.
            double[] probe = [.. centre];
            probe[k] = centre.Min() / 2;
            var valueAtProbe = rule.Combine(probe);
            if (!planes.All(plane => plane.At(probe) > valueAtProbe + tolerance))
                continue;

            // A plane that passes below the rule at the centre, as a convex rule's do, would hold the climb back.
            var tangent = Tangent(rule, probe);
            if (tangent.At(centre) >= value - tolerance)
                planes.Add(tangent);
        }
        return planes.FindAll(plane => double.IsFinite(plane.Constant));
    }

    private static double[] ClearOfKinks(double[] distances)
    {
        var floor = distances.Max() > 0 ? FloorShare * distances.Max() : 1;
        return [.. distances.Select((distance, k) => Math.Max(distance, floor) * (1 + Stagger * k / distances.Length))];
    }

    private static Plane Tangent(IFitnessRule rule, double[] at)
    {
        var slopes = new double[at.Length];
        var value = rule.Combine(at);
        for (var k = 0; k < at.Length; k++)
        {
            var distance = at[k];
            at[k] = distance * (1 + DifferenceStep);

            // Single precision drops the rounding error, so that equal slopes come out equal.
            slopes[k] = (float)((rule.Combine(at) - value) / (at[k] - distance));
            at[k] = distance;
        }
        return new(slopes, value - TensorPrimitives.Dot<double>(slopes, at));
    }
}
