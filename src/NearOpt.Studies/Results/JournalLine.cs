namespace NearOpt.Infrastructure;

/// <summary>One line of <c>journal.jsonl</c>: a search, an end of an axis, or other finished work.</summary>
public sealed record JournalLine(SearchEntry? Search = null, RangeEnd? End = null, Finding? Finding = null);
