using System.CommandLine;
using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Cli;

internal static class InspectCommand
{
    private const int MostFamilies = 200;

    public static Command Create(Terminal terminal)
    {
        var path = new Argument<string>("model") { Description = "An MPS or LP file (plain or gzipped)." };
        var sense = new Option<string>("--sense") { Description = "Overrides the file's sense.", HelpName = "min|max" };
        var set = new Option<string>("--set") { Hidden = true };
        var command = new Command(
            "inspect",
            "Shows a model's size, sense and constant, and the families of its variable names."
        )
        {
            path,
            sense,
            set,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetRequiredValue(path) is { Length: > 0 } given && ConfigDocument.IsConfig(given))
                throw new InputException($"{given} is a config. Give the model file that its key \"model\" names.");

            // The reader's advice on a file of doubtful sense is "--set sense=max", so that works here too.
            var word = parsed.GetValue(sense)
                ?? parsed.GetValue(set)?.Replace("sense=", "", StringComparison.OrdinalIgnoreCase);
            Show(
                terminal,
                ModelFile.Read(
                    parsed.GetRequiredValue(path),
                    word is null ? null : ConfigReader.ReadSense(new(JsonValue.Create(word), "sense")),
                    terminal.Cancellation
                )
            );
        });
        return command;
    }

    private static void Show(Terminal terminal, ModelFile file)
    {
        var model = file.Model;
        foreach (var warning in file.Warnings)
            terminal.LogWarning("{Warning}", warning);
        terminal.Out.WriteLine($"format     {file.Format}");
        terminal.Out.WriteLine($"sense      {ConfigWriter.Word(model.Sense)}");
        terminal.Out.WriteLine($"constant   {Csv.Number(model.Constant)}");
        terminal.Out.WriteLine($"variables  {model.VariableCount} ({model.IsInteger.Count(whole => whole)} integer)");
        terminal.Out.WriteLine($"rows       {model.RowCount}");
        terminal.Out.WriteLine($"nonzeros   {model.Rows.Values.Length}");
        terminal.Out.WriteLine();
        var families = NameFamilies.Of(model.VariableNames);
        terminal.Table(
            ["family", "variables", "integer", "with a cost", "example"],
            families
                .Take(MostFamilies)
                .Select(family =>
                    new[]
                    {
                        family.Pattern,
                        $"{family.Members.Length}",
                        $"{family.Members.Count(j => model.IsInteger[j])}",
                        $"{family.Members.Count(j => model.Costs[j] != 0)}",
                        model.VariableNames[family.Members[0]],
                    }
                )
        );
        if (families.Count > MostFamilies)
            terminal.Out.WriteLine($"... and {families.Count - MostFamilies} more families.");
    }
}
