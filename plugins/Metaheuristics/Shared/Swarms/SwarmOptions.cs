using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Metaheuristics;

internal sealed class SwarmOptions
{
    [Range(2, 100_000)]
    [Description("The size of the swarm.")]
    public int Particles { get; init; } = 100;

    [Range(0.0, 1.0)]
    [Description("The share of its velocity that a particle keeps (omega).")]
    public double Inertia { get; init; } = 0.8;

    [Range(0.0, 10.0)]
    [Description("The pull towards a particle's own best position (c1).")]
    public double Cognitive { get; init; } = 2;

    [Range(0.0, 10.0)]
    [Description("The pull towards the best position of its subpopulation (c2).")]
    public double Social { get; init; } = 2;

    [Range(0, 10_000_000)]
    [Description("The most steps in one search.")]
    public int Iterations { get; init; } = 100;

    [Range(1, 10_000_000)]
    [Description("A search has converged after this many steps that change no best position's standing.")]
    public int Stall { get; init; } = 30;
}
