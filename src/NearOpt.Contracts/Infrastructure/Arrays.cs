using System.Runtime.InteropServices;

namespace NearOpt.Infrastructure;

/// <summary>Array idioms that the base library spells at length.</summary>
public static class Arrays
{
    /// <summary>Wraps without a copy. The caller gives the array up.</summary>
    public static ImmutableArray<T> Freeze<T>(this T[] array) => ImmutableCollectionsMarshal.AsImmutableArray(array);

    /// <summary>An array that holds one value throughout.</summary>
    public static T[] Filled<T>(int length, T value)
    {
        var array = new T[length];
        Array.Fill(array, value);
        return array;
    }
}
