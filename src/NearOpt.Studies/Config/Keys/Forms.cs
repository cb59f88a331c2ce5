using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The forms that keys have.</summary>
internal static class Forms
{
    public static Form<bool> Flag => new(value => value.Flag(), flag => flag, () => Shapes.Flag);

    public static Form<long> Whole => new(value => value.Whole(), whole => whole, () => Shapes.Whole);

    public static Form<string> Text => new(value => value.Text(), text => text, () => Shapes.Text);

    /// <summary>Relative to the config file as given, and in full once read.</summary>
    public static Form<string> FilePath => Text with { Read = value => value.FullPath() };

    /// <summary>A number that is not negative.</summary>
    public static Form<double> Size =>
        new Form<double>(value => value.Number(), size => size, () => Shapes.Number)
            .Where(size => size >= 0, "0 or more")
            .With("minimum", 0);

    /// <summary>A number, or a percentage such as "10%".</summary>
    public static Form<double> Share => new(value => value.Share(), share => share, () => Shapes.Share);

    public static Form<double> ShareBelowOne =>
        Share.Where(share => share is >= 0 and < 1, "at least 0 and below 1").With("exclusiveMaximum", 1);

    public static Form<ObjectiveSense> Sense =>
        OneOf(
            ("min", ObjectiveSense.Minimize),
            ("max", ObjectiveSense.Maximize),
            ("minimize", ObjectiveSense.Minimize),
            ("maximize", ObjectiveSense.Maximize)
        );

    public static Form<bool> Scale => OneOf(("none", false), ("range", true));

    public static Form<SearchSpaceKind> Space => NameOf<SearchSpaceKind>();

    public static Form<int> Count(int least, int? most = null) =>
        new Form<int>(value => value.Count(), count => count, () => Shapes.Whole)
            .Where(
                count => count >= least && count <= (most ?? int.MaxValue),
                most is null ? $"{least} or more" : $"from {least} to {most}"
            )
            .With("minimum", least)
            .With("maximum", most);

    /// <summary>A value with several words is written with the first.</summary>
    public static Form<T> OneOf<T>(params (string Word, T Value)[] choices) =>
        new(
            value => value.OneOf(choices),
            chosen => choices.First(choice => Equals(choice.Value, chosen)).Word,
            () => Shapes.Words(choices.Select(choice => choice.Word))
        );

    /// <summary>The names of an enum, in lower case.</summary>
    public static Form<T> NameOf<T>()
        where T : struct, Enum =>
        OneOf([.. Enum.GetValues<T>().Select(value => (value.ToString().ToLowerInvariant(), value))]);

    /// <summary>A single value counts as a list of one.</summary>
    public static Form<IReadOnlyList<T>> ListOf<T>(Form<T> item) =>
        new(
            value => value.Each(item.Read),
            items => new JsonArray([.. items.Select(item.Write)]),
            () => Shapes.OneOrMore(item.Shape())
        );

    /// <summary>For a text that is empty until its key is given.</summary>
    public static Form<string> UnsetIfEmpty(this Form<string> form) =>
        form with
        {
            Write = text => text.Length > 0 ? form.Write(text) : null,
        };

    /// <summary>For a property that is null until its key is given.</summary>
    public static Form<T?> OrUnset<T>(this Form<T> form)
        where T : struct =>
        new(value => form.Read(value), value => value is { } set ? form.Write(set) : null, form.Shape);
}
