namespace NearOpt.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Fault = 1;
    public const int BadInput = 2;
    public const int NoOptimum = 3;
    public const int Interrupted = 130;
    public const int Terminated = 143;

    public static int For(Exception error) =>
        error switch
        {
            InputException => BadInput,
            NoOptimumException => NoOptimum,
            _ => Fault,
        };

    /// <summary>A sweep in which every run has failed ends as the first did.</summary>
    public static int For(StudyOutcome outcome)
    {
        if (outcome.Failures.Count == 0)
            return Done;
        return outcome.Failures.Count == outcome.RunFolders.Count ? For(outcome.Failures[0]) : Fault;
    }
}
