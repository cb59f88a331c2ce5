namespace NearOpt.Metaheuristics;

/// <summary>
/// A position with its point and standing. Its arrays are reused, so that a search allocates nothing as it goes.
/// </summary>
internal sealed class Individual
{
    private readonly ISearchSpace space;

    public Individual(ISearchSpace space, double[] position)
    {
        this.space = space;
        Position = position;
        Point = new double[space.AxisCount];
        Locate();
    }

    public double[] Position { get; }

    public double[] Point { get; }

    public Standing Standing { get; private set; }

    /// <summary>Brings the point and the violation up to date after a move.</summary>
    public void Locate() => Standing = new(space.Evaluate(Position, Point), 0);

    /// <summary>
    /// Brings the fitness up to date, which is needed whenever the rivals have moved. Only feasible positions have one.
    /// </summary>
    public void Rate(double[][] rivals) =>
        Standing = Standing with { Fitness = Standing.Violation == 0 ? space.Fitness(Point, rivals) : 0 };

    public bool Beats(Individual other) => Standing.Beats(other.Standing);

    public void CopyFrom(Individual other)
    {
        other.Position.CopyTo(Position, 0);
        other.Point.CopyTo(Point, 0);
        Standing = other.Standing;
    }
}
