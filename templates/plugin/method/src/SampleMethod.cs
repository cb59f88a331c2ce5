using System.Globalization;
using NearOpt;

namespace Sample;

[Method("plugin-name", "Searches in random directions, each within a random share of the budget.")]
public sealed class SampleMethod : IMethod
{
    // NearOpt stops asking when it has enough, or when too many candidates in a row bring nothing new.
    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        // A resumed run gets the saved state back, and so draws no direction twice.
        for (var draw = int.Parse(context.State ?? "0", CultureInfo.InvariantCulture); ; draw++)
        {
            var random = context.CreateRandom(draw);
            var closed = Enumerable.Range(0, region.Axes.Length).Where(axis => !region.Axes[axis].IsOpen);

            // A query can also have variables and rows of its own: see AddVariable and Add.
            var query = region.CreateQuery();
            query.Minimize(
                LinearExpression.Sum(closed.Select(axis => (random.NextDouble() - 0.5) * query.Point[axis]))
            );
            query.MostSpent = random.NextDouble();
            var result = region.Solve(query);

            context.SaveState((draw + 1).ToString(CultureInfo.InvariantCulture));
            context.Publish("draws", draw + 1, "The directions that were drawn.");
            yield return result;
        }
    }
}
