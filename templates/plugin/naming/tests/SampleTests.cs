using NearOpt;
using NearOpt.Testing;

namespace Sample.Tests;

public sealed class SampleTests : NamingContract
{
    protected override INaming Create(PluginContext context) => new SampleNaming();
}
