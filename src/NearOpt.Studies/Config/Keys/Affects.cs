namespace NearOpt.Studies;

/// <summary>What a change to a key does to the work that a folder holds.</summary>
internal enum Affects
{
    /// <summary>The folder is continued.</summary>
    Nothing,

    /// <summary>The folder is continued, and a finished run has more to do if the value has risen.</summary>
    Extent,

    /// <summary>Its searches belong to another experiment. Its optimum and its ranges still hold.</summary>
    Searches,

    /// <summary>Only its optimum still holds.</summary>
    Region,

    /// <summary>Nothing in it holds.</summary>
    Optimum,
}
