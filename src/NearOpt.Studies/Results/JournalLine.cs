namespace NearOpt.Infrastructure;

/// <summary>One line of <c>journal.jsonl</c>: a search, or an end of an axis.</summary>
public sealed record JournalLine(SearchEntry? Search = null, RangeEnd? End = null);
