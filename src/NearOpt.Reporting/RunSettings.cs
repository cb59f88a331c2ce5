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

    private bool IsOn(string key) => config[key]?.GetValueKind() == JsonValueKind.True;

    private bool HasEntries(string key) => config[key] is JsonArray { Count: > 0 };
}
