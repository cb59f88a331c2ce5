namespace NearOpt.Region;

/// <summary>Sums variables by their labels.</summary>
internal static class LabelledAxes
{
    /// <summary>In the order of the model.</summary>
    /// <exception cref="InputException">No label has a part that is asked for.</exception>
    public static List<NamedSum> Of(SortedDictionary<int, VariableLabel> labels, IReadOnlyList<LabelPart> by)
    {
        var used = labels.Where(entry => entry.Value.Technology.Length > 0).ToList();
        if (used.Count == 0)
            throw new InputException("labels: no variable has a technology, so there would be no axis.");
        foreach (var part in by.Where(part => used.TrueForAll(entry => PartOf(entry.Value, part).Length == 0)))
        {
            throw new InputException(
                $"by: no capacity has a {part.ToString().ToLowerInvariant()}. "
                    + "Write the table with 'nearopt inspect MODEL --labels', fill it in, and name it under \"labels\"."
            );
        }

        return
        [
            .. used.GroupBy(entry => NameOf(entry.Value, by))
                .Select(group => new NamedSum(group.Key, [.. group.Select(entry => entry.Key)])
                {
                    Sizes = group.All(entry => entry.Value.Size == 1)
                        ? null
                        : [.. group.Select(entry => entry.Value.Size)],
                }),
        ];
    }

    /// <summary>By variable.</summary>
    /// <exception cref="InputException">With every label that matches no variable.</exception>
    public static SortedDictionary<int, VariableLabel> Match(IEnumerable<VariableLabel> labels, LinearModel model)
    {
        var (matched, problems) = (new SortedDictionary<int, VariableLabel>(), new Problems());
        foreach (var label in labels)
        {
            if (label.Technology is "id" or "objective")
                problems.Add(
                    $"labels: the technology '{label.Technology}' has the name of a column of the results. Rename it."
                );
            foreach (
                var j in problems.Try(() => Names.Select(label.Variable, model.VariableNames, "labels", "variable"), [])
            )
                matched[j] = label with { Variable = model.VariableNames[j] };
        }

        problems.ThrowIfAny();
        return matched;
    }

    private static string NameOf(VariableLabel label, IReadOnlyList<LabelPart> by)
    {
        var parts = by.Distinct().Select(part => PartOf(label, part)).Where(text => text.Length > 0).ToList();
        // A technology that is already told apart by its year does not get that twice.
        var words = parts.Where(
            (text, k) => !parts.Take(k).Any(earlier => earlier.EndsWith($" {text}", StringComparison.Ordinal))
        );
        return parts.Count > 0 ? string.Join(' ', words) : "other";
    }

    private static string PartOf(VariableLabel label, LabelPart part) =>
        part switch
        {
            LabelPart.Place => label.Place,
            LabelPart.Period => label.Period,
            _ => label.Technology,
        };
}
