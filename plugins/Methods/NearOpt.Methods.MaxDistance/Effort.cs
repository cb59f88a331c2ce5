namespace NearOpt.Methods.MaxDistance;

/// <summary>How many searches the method may spend, with the defaults filled in.</summary>
internal sealed record Effort(int Starts, int Climbs, int Steps)
{
    // Variables plus matrix entries, up to which a search takes about a millisecond and a tenth of a second.
    // Size decides, not the clock, so that runs reproduce.
    private const int SmallModel = 1000;
    private const int MediumModel = 20_000;

    public static Effort For(LinearModel model, MaxDistanceOptions options)
    {
        var size = model.HasIntegers ? long.MaxValue : (long)model.VariableCount + model.Rows.Values.Length;
        Effort usual = size switch
        {
            <= SmallModel => new(Starts: 32, Climbs: 8, Steps: 20),
            <= MediumModel => new(Starts: 32, Climbs: 8, Steps: 4),
            _ => new(Starts: 6, Climbs: 2, Steps: 3),
        };
        return new(options.Starts ?? usual.Starts, options.Climbs ?? usual.Climbs, options.Steps ?? usual.Steps);
    }
}
