using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Wrong;

internal abstract class RightNaming : INaming
{
    public virtual NameRoles RolesOf(string stem) => NameRoles.None;

    public virtual IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
        [.. capacities.Select(capacity => new CapacityLabel(TechnologyOf(capacity)))];

    protected virtual string TechnologyOf(NamedCapacity capacity) => capacity.Name;
}

[Naming("own-role", "Wrong."), Breaks(nameof(NamingContract.It_gives_known_roles), "an unknown role")]
internal sealed class OwnRoleNaming : RightNaming
{
    public override NameRoles RolesOf(string stem) => (NameRoles)1024;
}

[Naming("first-letter", "Wrong."), Breaks(nameof(NamingContract.It_gives_known_roles), "failed on ''")]
internal sealed class FirstLetterNaming : RightNaming
{
    public override NameRoles RolesOf(string stem) => stem[0] == 'k' ? NameRoles.Capacity : NameRoles.None;
}

[Naming("free-only", "Wrong."), Breaks(nameof(NamingContract.It_labels_every_capacity), "2 labels for 3 capacities")]
internal sealed class FreeOnlyNaming : RightNaming
{
    public override IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
        base.Label([.. capacities.Where(capacity => !capacity.IsFixed)]);
}

[Naming("by-stem", "Wrong."), Breaks(nameof(NamingContract.It_labels_every_capacity), "gave '17' no technology")]
internal sealed class StemNaming : RightNaming
{
    protected override string TechnologyOf(NamedCapacity capacity) => capacity.Stem;
}

[Naming("counting", "Wrong."), Breaks(nameof(NamingContract.It_always_gives_the_same_answers), "An answer changed")]
internal sealed class CountingNaming : RightNaming
{
    private int count;

    protected override string TechnologyOf(NamedCapacity capacity) => new('a', ++count);
}

[Naming("undescribed", "")]
[Breaks(nameof(NamingContract.It_is_exported_so_that_the_host_can_make_it), "shows the description")]
internal sealed class UndescribedNaming : RightNaming;
