namespace NearOpt.Cli;

internal static class ExitCode
{
    public const int Done = 0,
        Fault = 1,
        BadInput = 2,
        NoOptimum = 3,
        Interrupted = 130,
        Terminated = 143;

    public static int For(Exception error) =>
        error switch
        {
            InputException => BadInput,
            NoOptimumException => NoOptimum,
            _ => Fault,
        };
}
