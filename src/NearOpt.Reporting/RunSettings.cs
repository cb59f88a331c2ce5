using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Reporting;

/// <summary>The keys of a stored config that a report speaks of. An older folder may lack any of them.</summary>
internal sealed class RunSettings(JsonObject config)
{
    public string? Method => config["method"]?["name"]?.ToString();

    public bool IsLean => IsOn("lean");

    public bool IsRelaxed => IsOn("relax");

    public bool IsGapAbsolute => config["absoluteGap"] is not null;

    /// <summary>In the form in which the config gave it.</summary>
    public double? Gap => (double?)(config["absoluteGap"] ?? config["gap"]);

    /// <summary>The run has limits or fixed variables.</summary>
    public bool IsRestricted => HasEntries("limits") || HasEntries("fixed");

    /// <summary>What the limits that name a quantity leave of it.</summary>
    public Interval LimitOn(string name)
    {
        var own = (config["limits"] as JsonArray ?? []).Where(limit => (string?)limit?["axis"] == name).ToList();
        return new(
            own.Max(limit => (double?)limit!["min"]) ?? double.NegativeInfinity,
            own.Min(limit => (double?)limit!["max"]) ?? double.PositiveInfinity
        );
    }

    private bool IsOn(string key) => config[key]?.GetValueKind() == JsonValueKind.True;

    private bool HasEntries(string key) => config[key] is JsonArray { Count: > 0 };
}
