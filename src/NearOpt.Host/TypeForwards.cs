using System.Runtime.CompilerServices;
using NearOpt;

// Programs built against 0.1.0 look for these types in this assembly.
[assembly: TypeForwardedTo(typeof(AxisLimit))]
[assembly: TypeForwardedTo(typeof(AxisSelection))]
[assembly: TypeForwardedTo(typeof(SearchSpaceKind))]
