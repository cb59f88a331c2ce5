namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="INaming"/>.</summary>
public abstract class NamingContract : PluginContract<INaming>
{
    // The capacities of five models, with names as tools write them and as nobody should.
    private static readonly NamedCapacity[][] Models =
    [
        [new("size(a,n1)", "size") { Cost = 3 }, new("size(a,n2)", "size") { IsFixed = true }, new("size(b)", "size")],
        [new("new_cap_a_2030", "new_cap_a_") { Role = NameRoles.Investment }, new("cap_b", "cap_b") { Cost = -1 }],
        [new("x1", "x"), new("x2", "x"), new("17", ""), new("_", "_")],
        [new("cap[]", "cap"), new("cap((a", "cap"), new(")", ""), new("Größe{Île 1,*}#4", "Größe#")],
        [new("k", "k")],
    ];

    /// <summary>Every stem, even an empty one, gets roles that <see cref="NameRoles"/> has.</summary>
    [Test]
    public void It_gives_known_roles()
    {
        using var tested = Instantiate();
        var guarded = Guard(tested.Plugin);
        foreach (var capacity in Models.SelectMany(model => model))
            Assert.That(() => guarded.RolesOf(capacity.Stem), Throws.Nothing);
    }

    /// <summary>Every capacity gets one label with a technology, whatever its name.</summary>
    [Test]
    public void It_labels_every_capacity()
    {
        using var tested = Instantiate();
        foreach (var model in Models)
            Assert.That(() => Guard(tested.Plugin).Label(model), Throws.Nothing);
    }

    /// <summary>No answer depends on chance or on earlier questions, so that a run can be continued.</summary>
    [Test]
    public void It_always_gives_the_same_answers()
    {
        using var first = Instantiate();
        using var second = Instantiate();
        Assert.That(
            Models.Reverse().Select(model => Answers(second.Plugin, model)).Reverse().ToList(),
            Is.EqualTo(Models.Select(model => Answers(first.Plugin, model)).ToList()),
            "An answer changed. Keep no state between calls, and draw no random numbers."
        );
    }

    private static object[] Answers(INaming naming, NamedCapacity[] model) =>
        [.. model.Select(capacity => naming.RolesOf(capacity.Stem)), .. naming.Label(model)];

    private GuardedNaming Guard(INaming naming) => new(new(Describe(), naming, []));
}
