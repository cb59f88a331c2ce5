namespace NearOpt.Contracts.Tests;

/// <summary>Keeps the developer's own plugins out of the tests that run in this process.</summary>
[SetUpFixture]
internal sealed class TestHome
{
    /// <summary>
    /// For DLLs that this process loads. They stay locked on Windows until it ends, so the next run removes them.
    /// </summary>
    private static readonly string Scratch = Path.Combine(AppContext.BaseDirectory, "scratch");

    public static string NewFolder() =>
        Directory.CreateDirectory(Path.Combine(Scratch, Guid.NewGuid().ToString("N"))).FullName;

    [OneTimeSetUp]
    public void Move()
    {
        if (Directory.Exists(Scratch))
            Directory.Delete(Scratch, recursive: true);
        Environment.SetEnvironmentVariable("NEAROPT_HOME", NewFolder());
    }
}
