namespace NearOpt.Host;

/// <summary>Says why a run has fewer alternatives than were asked for.</summary>
internal static class Shortfall
{
    /// <param name="experiment">The run.</param>
    /// <param name="found">How many it has.</param>
    /// <param name="fruitless">The searches that used up its patience; null if the method ended by itself.</param>
    public static void Explain(Experiment experiment, int found, int? fruitless)
    {
        if (experiment.Options.Distinct is > 0 and var share)
        {
            var count = found == 1 ? "There is 1 distinct alternative" : $"There are {found} distinct alternatives";
            experiment.Log.Warn(
                $"{count}: no further plan was found that differs by {100 * share:G3}% of an axis's range."
            );
            return;
        }
        const string Advice = "A wider gap, more axes or another method may give more.";
        var method = experiment.Method;
        var why = (fruitless, method.Instance) switch
        {
            ({ } searches, _) => $"{searches} searches in a row brought nothing new. {Advice}",
            (_, IWeightStrategy) => $"the method '{method.Descriptor.Name}' has cycled. {Advice}",
            _ => $"the method '{method.Descriptor.Name}' has ended its search.",
        };
        var wanted = experiment.Options.Alternatives;
        experiment.Log.Warn($"Found {found} of the {wanted} alternatives asked for; no more were found: {why}");
    }
}
