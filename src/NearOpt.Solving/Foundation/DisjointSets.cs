namespace NearOpt.Infrastructure;

/// <summary>Union-find over the numbers below a count.</summary>
public sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>Makes one set of two. It keeps the root of the other.</summary>
    public void Join(int member, int other) => parents[RootOf(member)] = RootOf(other);

    /// <summary>The same for all members of a set.</summary>
    public int RootOf(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }
}
