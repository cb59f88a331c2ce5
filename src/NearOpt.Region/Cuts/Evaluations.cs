namespace NearOpt.Region;

/// <summary>The evaluations that one search made.</summary>
internal sealed record Evaluations(ImmutableArray<Evaluation> All) : ILesson
{
    public static IEnumerable<Evaluation> In(Answer answer) =>
        answer.Lessons.OfType<Evaluations>().SelectMany(lesson => lesson.All);
}
