using System.CommandLine;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Formats;

namespace NearOpt.Cli;

internal sealed class InspectCommand : Command
{
    private const int MostFamilies = 200;

    private readonly Argument<string> path = new("model")
    {
        Description = "An MPS or LP file (plain or gzipped).",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> labels = new("--labels")
    {
        Description = "Writes the table of capacities that --auto would use, to be edited. Default: standard output.",
        HelpName = "FILE.csv",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> sense = new("--sense")
    {
        Description = "Overrides the file's sense.",
        HelpName = "min|max",
    };

    private readonly Option<string> naming = new("--naming")
    {
        Description = "The plugin that reads the model's names.",
        DefaultValueFactory = _ => PluginDefaults.Naming,
    };
    private readonly Option<string[]> folders = CommonArguments.PluginFolders();

    // The reader's advice on a file of doubtful sense is "--set sense=max", so that works here too.
    private readonly Option<string> set = new("--set") { Hidden = true };
    private readonly IPluginSource plugins;
    private readonly Terminal terminal;
    private readonly ILogger logger;

    public InspectCommand(IPluginSource plugins, Terminal terminal, ILogger logger)
        : base(
            "inspect",
            "Shows a model's capacities as axes, its size, sense, constant and structure, and its families of names."
        )
    {
        this.plugins = plugins;
        this.terminal = terminal;
        this.logger = logger;
        Add(path);
        Add(sense);
        Add(naming);
        Add(labels);
        Add(folders);
        Add(set);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        // The flag's value is optional, so a model that follows the bare flag is taken for that value.
        var (given, table) = parsed.GetValue(path) is { } named
            ? (named, parsed.GetValue(labels))
            : (parsed.GetValue(labels), null);
        if (given is null)
            throw new InputException("Name a model file, as in: nearopt inspect model.lp");
        if (given.Length > 0 && ConfigInput.IsConfig(given))
            throw new InputException($"{given} is a config. Give the model file that its key \"model\" names.");

        var word = parsed.GetValue(sense)
            ?? parsed.GetValue(set)?.Replace("sense=", "", StringComparison.OrdinalIgnoreCase);
        var file = ModelFile.Read(given, word is null ? null : ConfigInput.ReadSense(word), terminal.Cancellation);
        foreach (var warning in file.Warnings)
            logger.Warn(warning);
        var catalog = plugins.CatalogWith(Array.ConvertAll(parsed.GetValue(folders) ?? [], CommonArguments.FullPath));
        PluginChoice reader = parsed.GetRequiredValue(naming);
        var axes = AutoOptions.AxesOf(file.Model, reader, catalog, logger);
        if (parsed.GetResult(labels) is not null)
        {
            WriteLabels(axes, table);
            return;
        }

        ShowDesign(axes);
        ShowSize(file);
        ShowStructure(
            file.Model,
            AutoOptions.ForAnyModel with
            {
                Explore = axes.Selections,
                Lean = axes.AreCapacities,
                Naming = reader,
            },
            catalog
        );
        ShowFamilies(file.Model);
    }

    private void WriteLabels(AutoAxes axes, string? table)
    {
        if (table is null)
        {
            terminal.Out.Write(string.Concat(LabelTable.Format(axes.Labels)));
            return;
        }

        LabelTable.Write(CommonArguments.FullPath(table), axes.Labels);
        logger.Note($"Edit {table}, and then run with --auto --set labels={table}");
    }

    private void ShowDesign(AutoAxes axes)
    {
        terminal.Out.WriteLine(axes.Explanation);
        string[] tracked =
        [
            .. axes.Totals().Select(total => total.Name),
            .. axes.Parts().Where(part => !part.IsAlias).Select(part => part.Name),
        ];
        if (tracked.Length > 0)
            terminal.Out.WriteLine($"--auto tracks: {Terminal.Printable(string.Join(", ", tracked))}.");
        terminal.Out.WriteLine("--auto takes these axes. To change them, paste this into a config:");
        terminal.Out.WriteLine();
        terminal.Out.WriteLine(ExploreEntry.Of(axes.Selections));
        terminal.Out.WriteLine();
    }

    private void ShowSize(ModelFile file)
    {
        var model = file.Model;
        terminal.Out.WriteLine($"format     {file.Format}");
        terminal.Out.WriteLine($"sense      {(model.Sense == ObjectiveSense.Maximize ? "max" : "min")}");
        terminal.Out.WriteLine($"constant   {DescribeConstant(model)}");
        terminal.Out.WriteLine($"variables  {model.VariableCount} ({model.IsInteger.Count(whole => whole)} integer)");
        terminal.Out.WriteLine($"rows       {model.RowCount}");
        terminal.Out.WriteLine($"nonzeros   {model.Rows.Values.Length}");
        ShowClasses(model);
        terminal.Out.WriteLine();
    }

    // A model that no run would take can still be inspected.
    private void ShowStructure(LinearModel model, ExploreOptions options, PluginCatalog catalog)
    {
        try
        {
            using var experiment = new Experiment(model, options, catalog, new(NullLogger.Instance));
            var structure = experiment.DescribeStructure();
            terminal.Out.WriteLine($"design     {structure.Design}");
            terminal.Out.WriteLine($"blocks     {structure.Blocks}");
            terminal.Out.WriteLine($"engine     {structure.Engine}");
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            terminal.Out.WriteLine($"engine     none. {Terminal.Printable(error.Message)}");
        }

        terminal.Out.WriteLine();
    }

    /// <summary>What the model holds beyond linear rows and integers.</summary>
    private void ShowClasses(LinearModel model)
    {
        (int Count, string One, string Many)[] classes =
        [
            (model.QuadraticCosts.Length, "quadratic term", "quadratic terms"),
            (model.SpecialOrderedSets.Length, "SOS", "SOS"),
            (model.IndicatorRows.Length, "indicator row", "indicator rows"),
            (model.SemiContinuousVariables.Length, "semi-continuous variable", "semi-continuous variables"),
        ];
        foreach (var (count, one, many) in classes.Where(entry => entry.Count > 0))
            terminal.Out.WriteLine($"also       {count} {(count == 1 ? one : many)}");
    }

    private static string DescribeConstant(LinearModel model)
    {
        var (total, variables) = ConstantCost.Of(model);
        var number = $"{(total == 0 ? 0 : total):R}";
        if (variables.IsEmpty)
            return number;
        var largest = Terminal.Printable(model.VariableNames[variables[0]]);
        return variables.Length == 1
            ? $"{number} (with the cost of the fixed variable {largest})"
            : $"{number} (with the cost of {variables.Length} fixed variables, most of all {largest})";
    }

    private void ShowFamilies(LinearModel model)
    {
        var families = NameFamily.Of(model.VariableNames);
        terminal.Table(
            ["family", "variables", "integer", "with a cost", "example"],
            families.Take(MostFamilies).Select(Cells)
        );
        if (families.Count > MostFamilies)
            terminal.Out.WriteLine($"... and {families.Count - MostFamilies} more families.");

        string[] Cells(NameFamily family) =>
            [
                family.Pattern,
                $"{family.Members.Length}",
                $"{family.Members.Count(j => model.IsInteger[j])}",
                $"{family.Members.Count(j => model.Costs[j] != 0)}",
                model.VariableNames[family.Members[0]],
            ];
    }
}
