using System.Runtime.CompilerServices;
using NearOpt;

// Programs built against 0.2.0 look for this type in this assembly.
[assembly: TypeForwardedTo(typeof(SearchSpaceKind))]
