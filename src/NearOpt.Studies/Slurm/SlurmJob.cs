namespace NearOpt.Studies;

/// <summary>A submitted job.</summary>
/// <param name="Id">It names the job only on its own cluster.</param>
/// <param name="Cluster">Null for the one that Slurm's commands talk to by default.</param>
internal sealed record SlurmJob(string Id, string? Cluster)
{
    /// <summary>As <c>sbatch --parsable</c> prints it.</summary>
    public string Parsable => Cluster is null ? Id : $"{Id};{Cluster}";

    public static SlurmJob Parse(string parsable) =>
        parsable.Split(';') is [var id, { Length: > 0 } cluster] ? new(id, cluster) : new(parsable.TrimEnd(';'), null);

    /// <summary>The option that sends one of Slurm's commands to a cluster.</summary>
    public static string[] OptionFor(string? cluster) => cluster is null ? [] : [$"--clusters={cluster}"];

    public override string ToString() => Cluster is null ? Id : $"{Id} on {Cluster}";
}
