using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>The function <c>Slopes·d + Constant</c> of the distances <c>d</c>.</summary>
internal sealed record Plane(double[] Slopes, double Constant)
{
    public double At(double[] distances) => TensorPrimitives.Dot<double>(Slopes, distances) + Constant;
}
