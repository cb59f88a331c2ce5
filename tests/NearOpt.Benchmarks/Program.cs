using System.CommandLine;
using System.Text.RegularExpressions;
using NearOpt;
using NearOpt.Benchmarks;
using NearOpt.Formats;

var models = new Argument<string[]>("models")
{
    Description =
        "Configs, model files, or generated power systems as REGIONSxHOURS "
        + "(-firm for no load shedding, -quadratic for quadratic fuel costs).",
    DefaultValueFactory = _ => ["3x720", "5x168", "10x168", "4x504-firm"],
};
var explore = new Option<string>("--explore")
{
    Description = "The axes, where no config gives them.",
    DefaultValueFactory = _ => "cap_*",
};
var integers = new Option<bool>("--integers")
{
    Description = "Takes the integer variables as the axes. Models are always relaxed.",
};
var alternatives = new Option<int>("--alternatives")
{
    Description = "How many NearOpt finds.",
    DefaultValueFactory = _ => 20,
};
var loopSearches = new Option<int>("--loop-searches")
{
    Description = "How many of its searches each loop repeats. 0 times NearOpt alone.",
    DefaultValueFactory = _ => 2,
};
var tolerance = new Option<double>("--tolerance") { Description = "The share of its gain that a search may leave." };
var workers = new Option<int>("--workers")
{
    Description = "NearOpt's workers. The loops always use one.",
    DefaultValueFactory = _ => 1,
};
var seed = new Option<long>("--seed") { Description = "Gives the weights.", DefaultValueFactory = _ => 1 };

var command = new RootCommand("Compares NearOpt with plain solver loops. Times are seconds per search.")
{
    models,
    explore,
    integers,
    alternatives,
    loopSearches,
    tolerance,
    workers,
    seed,
    JobRace.Command(),
    OuterSetRace.Command(),
    DispatchRace.Command(),
};
command.SetAction(parsed =>
{
    var plain = new ExploreOptions
    {
        Explore = [parsed.GetValue(integers) ? AxisSelection.Integers : parsed.GetRequiredValue(explore)],
    };
    Console.WriteLine(Race.Header);
    try
    {
        foreach (var name in parsed.GetRequiredValue(models))
        {
            var (model, own) = ConfigInput.IsConfig(name) ? Configs.Load(name) : (Load(name), plain);
            var options = own with
            {
                Method = "random-vector",
                Relax = true,
                Seed = parsed.GetValue(seed),
                Alternatives = parsed.GetValue(alternatives),
                Tolerance = parsed.GetValue(tolerance),
                Workers = parsed.GetValue(workers),
            };
            using var race = new Race(model, options);
            Console.WriteLine(race.Row(Path.GetFileName(name).Split('.')[0], parsed.GetValue(loopSearches)));
        }
        return 0;
    }
    catch (Exception error) when (error is InputException or NoOptimumException or PluginException)
    {
        Console.Error.WriteLine($"error: {error.Message}");
        return 2;
    }
});
return command.Parse(args).Invoke();

static LinearModel Load(string name) =>
    Regex.Match(name, "^([1-9][0-9]{0,2})x([1-9][0-9]{0,5})(-firm)?(-quadratic)?$")
        is { Success: true, Groups: var size }
        ? PowerSystem.Build(
            int.Parse(size[1].ValueSpan, provider: null),
            int.Parse(size[2].ValueSpan, provider: null),
            shedding: !size[3].Success,
            quadratic: size[4].Success
        )
        : ModelFile.Read(name).Model;
