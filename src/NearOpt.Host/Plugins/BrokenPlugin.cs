namespace NearOpt.Infrastructure;

/// <summary>A file, or one class in it, that should have been a plugin.</summary>
public sealed record BrokenPlugin(string Origin, string Reason, string? Name = null);
