using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>Owns one HiGHS instance.</summary>
internal sealed class HighsHandle() : SafeHandle(0, ownsHandle: true)
{
    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        Native.Destroy(handle);
        return true;
    }
}
