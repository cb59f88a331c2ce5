namespace NearOpt.Region;

/// <summary>Recent solutions, within a memory bound, from which a MILP search takes its start.</summary>
internal sealed class KnownSolutions(Answer anchor)
{
    private const int MostValues = 16_000_000;
    private const int MostSolutions = 1000;

    private readonly Queue<Answer> recent = [];

    public void Add(Answer answer)
    {
        if (!answer.HasSolution)
            return;
        recent.Enqueue(answer);
        if (recent.Count > Math.Clamp(MostValues / Math.Max(1, answer.Values.Length), 2, MostSolutions))
            recent.Dequeue();
    }

    public Answer BestFor(Goal goal) => recent.Prepend(anchor).MinBy(answer => goal.ValueAt(answer.Point))!;
}
