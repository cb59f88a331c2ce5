namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IMethod"/>.</summary>
public abstract class MethodContract : SearchContract<IMethod>
{
    /// <summary>
    /// Cancelled as it starts, or between two candidates, it hands control back and raises nothing but the
    /// cancellation.
    /// </summary>
    [Test]
    public void It_can_be_cancelled()
    {
        foreach (var candidates in new[] { 0, 1 })
        {
            using var source = new CancellationTokenSource();
            var run = new SmallRun(Describe(method => new Cancelling(method, candidates, source)))
            {
                Cancellation = source.Token,
            };
            Assert.That(
                () => InTime(run.Run),
                Throws.InstanceOf<OperationCanceledException>(),
                $"Cancelled after {candidates} candidates."
            );
        }
    }

    /// <summary>Given back its plans and the state that it saved, it finds the rest of the alternatives.</summary>
    [Test]
    public void It_goes_on_after_a_resume()
    {
        var run = new SmallRun(Describe());

        Assert.That(
            InTime(run.Resume).Count(search => search.Outcome == Outcome.Found),
            Is.EqualTo(run.Alternatives - 1),
            "The alternatives that a resumed run adds. Go on from region.Found or context.State."
        );
    }

    // The host checks the token before it calls a method, so the cancellation must come from inside that call.
    private sealed class Cancelling(IMethod method, int candidates, CancellationTokenSource source) : IMethod
    {
        public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
        {
            if (candidates == 0)
                source.Cancel();
            foreach (var (index, candidate) in method.Explore(region, context).Index())
            {
                yield return candidate;
                if (index + 1 == candidates)
                    source.Cancel();
            }
        }
    }
}
