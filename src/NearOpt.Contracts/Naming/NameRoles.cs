namespace NearOpt;

/// <summary>
/// What a name says that its variables are. It may say several things, as <c>cap_low_cost</c> does. The last in this
/// list then holds, unless the model's rows show otherwise.
/// </summary>
[Flags]
public enum NameRoles
{
    /// <summary>Nothing that is known. The rows alone decide.</summary>
    None = 0,

    /// <summary>A flow or a state in one period.</summary>
    Dispatch = 1,

    /// <summary>What stands, such as <c>TotalCapacity</c>.</summary>
    Capacity = 2,

    /// <summary>What is added. With <see cref="Capacity"/>, it is known to be no sum of money.</summary>
    Investment = 4,

    /// <summary>What is taken away.</summary>
    Retirement = 8,

    /// <summary>A sum of money or emissions, or a slack.</summary>
    Account = 16,
}
