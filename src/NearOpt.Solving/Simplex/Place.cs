namespace NearOpt.Solving;

/// <summary>Where a variable is. For the two bounds, the number is the direction in which it can move.</summary>
internal enum Place : sbyte
{
    AtUpper = -1,
    Basic = 0,
    AtLower = 1,
    Free = 2,
}
