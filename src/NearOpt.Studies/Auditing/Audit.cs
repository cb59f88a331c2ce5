using System.Diagnostics;
using NearOpt.Geometry;

namespace NearOpt.Studies;

/// <summary>
/// Solves for the region's width along random directions that no method sees. The widths do not depend on the plans
/// found, so they still measure a run that is extended later.
/// </summary>
internal sealed class Audit(RunSetup run, NearOptimalRegion region)
{
    // Methods count their streams from about zero, so none comes near these.
    private const long FirstStream = long.MinValue / 2;

    private static readonly TimeSpan NoteInterval = TimeSpan.FromSeconds(30);

    private readonly int wanted = run.Config.Audit;
    private readonly RunLog log = run.Experiment.Log;

    /// <summary>Solves the directions that the folder does not hold yet.</summary>
    public void Complete()
    {
        var stored = AuditFile.Read(run.Folder, region.Axes.Length);
        if (stored.Count >= wanted)
            return;
        log.Note($"Auditing: {wanted - stored.Count} directions to solve both ways, after any missing ranges.");
        if (FrameOfRanges() is not { Dimension: > 0 } frame)
        {
            log.Note("There is nothing to audit: every axis is open or cannot move.");
            return;
        }

        using var file = new GrowingFile(Path.Combine(run.Folder, ResultFiles.Audit), stored.Select(AuditFile.Format));
        var done = stored.Count;
        var sinceNote = Stopwatch.StartNew();
        foreach (var direction in Solve(frame, first: done))
        {
            file.Append(AuditFile.Format(direction));
            done++;
            if (sinceNote.Elapsed < NoteInterval)
                continue;
            log.Note($"Auditing: {done} of {wanted} directions solved.");
            sinceNote.Restart();
        }
        file.Sync();
    }

    // The frame of the searches' own bound, so that both figures are about the same mean.
    private Frame? FrameOfRanges()
    {
        var axes = region.Axes.Zip(region.FindRanges(), (axis, range) =>
            axis with
            {
                Lower = range.Min,
                Upper = range.Max,
                Scale = 1,
            }
        );
        return Envelope.Of([.. axes], [], [region.Shape.OptimumPoint])?.Frame;
    }

    private IEnumerable<AuditedDirection> Solve(Frame frame, int first)
    {
        var numbers = Enumerable.Range(first, wanted - first);
        var searches = numbers.Select(number => WeightsOf(number, frame)).SelectMany(BothWays);
        foreach (var (number, ends) in numbers.Zip(region.Probe(searches).Chunk(2)))
        {
            var lowest = ends[0];
            var negatedHighest = ends[1];
            var reached = Math.Max(0, -negatedHighest.Max - lowest.Max);
            yield return new(WeightsOf(number, frame), lowest.Min, -negatedHighest.Min, reached);
        }
    }

    // A stream for each direction lets a continued audit draw what an unbroken one would.
    private ImmutableArray<double> WeightsOf(int number, Frame frame)
    {
        var random = RandomStreams.Create(run.Config.Options.Seed, FirstStream + number);
        return frame.WeightsFor(Vectors.RandomDirection(random, frame.Dimension));
    }

    private static ImmutableArray<double>[] BothWays(ImmutableArray<double> weights) =>
        [weights, [.. Vectors.Times(-1, weights.AsSpan())]];
}
