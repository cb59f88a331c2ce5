using System.ComponentModel;

namespace NearOpt.Methods.Hsj;

internal sealed class HsjOptions
{
    [Description("Add up the weights of all earlier solutions, in place of using the previous one alone.")]
    public bool Cumulative { get; init; }
}
