using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Metaheuristics.Eaga;

internal sealed class EagaOptions
{
    [Range(2, 10_000)]
    [Description("The size of each subpopulation.")]
    public int Size { get; init; } = 30;

    [Range(0.0, 1.0)]
    [Description("The chance that a child blends two parents, in place of copying one.")]
    public double Crossover { get; init; } = 0.9;

    [Range(0.0, 1e6)]
    [Description("How many of a child's coordinates mutate, on average.")]
    public double Mutations { get; init; } = 0.5;

    [Range(0.0, 1.0)]
    [Description("The largest mutation, as a share of the box's width.")]
    public double MutationSize { get; init; } = 0.5;

    [Range(0, 10_000_000)]
    [Description("The most generations in one search.")]
    public int Generations { get; init; } = 100;

    [Range(1, 10_000_000)]
    [Description("A search has converged after this many generations that change no best member's standing.")]
    public int Stall { get; init; } = 30;
}
