namespace NearOpt.SearchSpaces;

/// <summary>What the positions in a search space stand for.</summary>
internal interface IEncoding
{
    ImmutableArray<double> Lower { get; }

    ImmutableArray<double> Upper { get; }

    /// <summary>The most alternatives to look for at once.</summary>
    int LargestBatch { get; }

    /// <summary>Gets ready for a search. Earlier positions lose their meaning.</summary>
    void Prepare(int wanted, Random random);

    /// <summary>A random starting position.</summary>
    double[] Draw(Random random);

    /// <summary>
    /// Writes the scaled point of a position in the box, and returns its violation. Safe on several threads.
    /// </summary>
    double Evaluate(ReadOnlySpan<double> position, Span<double> point);

    /// <summary>
    /// Widens the space. Gives the position reached in each direction, or null; an empty list if the space did not
    /// grow.
    /// </summary>
    /// <param name="directions">Weights to minimise. Worked out only if read.</param>
    IReadOnlyList<double[]?> Extend(IEnumerable<ImmutableArray<double>> directions);

    /// <summary>What a position from before <see cref="Extend"/> has become.</summary>
    double[] Carry(double[] position);

    /// <summary>Turns a position into a verified solution, if it can.</summary>
    SearchResult Realise(double[] position);

    /// <summary>
    /// A candidate for when a search has brought nothing new, so that the run either goes on or uses up its patience.
    /// </summary>
    SearchResult Fallback(ISearchSpace space, Random random);
}
