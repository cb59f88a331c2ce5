using Microsoft.Extensions.DependencyInjection;

namespace NearOpt.Infrastructure;

/// <summary>The services that run studies.</summary>
public static class StudyServices
{
    /// <summary>
    /// Adds a <see cref="StudyRunner"/>, a <see cref="PlanEvaluator"/> and a <see cref="SlurmRunner"/>, on top of the
    /// host's services. They need an <c>ILogger</c>, and tell any <c>IProgress&lt;ExploreProgress&gt;</c> and <see
    /// cref="IFolderListener"/> there is. An <c>IProgress&lt;double&gt;</c> hears, from any thread, how far the bounds
    /// of a solve are apart.
    /// </summary>
    public static IServiceCollection AddStudies(this IServiceCollection services) =>
        services
            .AddHost()
            .AddSingleton<Workspace>()
            .AddSingleton<PlanEvaluator>()
            .AddSingleton(provider => new StudyRunner(provider.GetRequiredService<Workspace>()))
            .AddSingleton(provider => new SlurmRunner(provider.GetRequiredService<Workspace>()));
}
