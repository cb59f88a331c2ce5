namespace NearOpt.Core.Tests;

internal sealed class DecompositionTests
{
    [Test]
    public void A_model_is_presolved_again_only_for_another_design()
    {
        var model = RandomModels.Expansion(2, 24);
        var design = DefaultNaming.Design(model).Variables;
        var parts = Decomposition.Of(model, design);

        Assert.That(Decomposition.Of(model, [.. design]), Is.SameAs(parts));
        Assert.That(Decomposition.Of(model, design[1..]).Design, Is.EqualTo(parts.Design[1..]));
    }
}
