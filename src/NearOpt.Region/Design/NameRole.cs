namespace NearOpt.Region;

/// <summary>What the name of a family of variables says that they are.</summary>
internal enum NameRole
{
    None,

    /// <summary>What stands, such as <c>p_nom</c> or <c>TotalCapacity</c>.</summary>
    Capacity,

    /// <summary>What is added, such as <c>NewCapacity</c> or <c>invest</c>.</summary>
    Investment,

    /// <summary>What is taken away.</summary>
    Retirement,

    /// <summary>A sum of money or emissions, or a slack.</summary>
    Account,
}
