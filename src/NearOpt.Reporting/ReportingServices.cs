using Microsoft.Extensions.DependencyInjection;

namespace NearOpt.Infrastructure;

/// <summary>The services that make something of result folders.</summary>
public static class ReportingServices
{
    /// <summary>
    /// Adds a <see cref="ReportService"/>, which listens to studies, and a <see cref="BlendService"/>.
    /// </summary>
    public static IServiceCollection AddReporting(this IServiceCollection services) =>
        services
            .AddHost()
            .AddSingleton<ReportService>()
            .AddSingleton<IFolderListener>(provider => provider.GetRequiredService<ReportService>())
            .AddSingleton<BlendService>();
}
