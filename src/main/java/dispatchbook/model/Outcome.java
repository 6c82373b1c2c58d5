package dispatchbook.model;

/** What solving a study gives: a dispatch, or the reasons why there is none. */
public sealed interface Outcome permits Result, Refusal {}
