namespace NearOpt;

/// <summary>A variable of a <see cref="ModelBuilder"/>. It is also the expression that holds just itself.</summary>
public sealed class Variable : LinearExpression
{
    internal Variable(ModelBuilder owner, int index, string name, bool isBinary)
    {
        Owner = owner;
        Index = index;
        Name = name;
        IsBinary = isBinary;
    }

    /// <summary>The variable's position in the model's arrays, and in every solution.</summary>
    public int Index { get; }

    /// <summary>The variable's name, unique in its model.</summary>
    public string Name { get; }

    internal ModelBuilder Owner { get; }

    internal bool IsBinary { get; }
}
