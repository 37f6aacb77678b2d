package dev.skein.fsw.verdict;

/**
 * Something that fails a run whatever its requirements, unless the scenario allows its kind.
 *
 * @param kind in lower case with hyphens, such as {@code collision}
 * @param time in seconds from the run's start
 * @param node the one that it befell; empty if it befell the whole run
 * @param text a sentence that says what happened
 */
public record Failure(String kind, double time, String node, String text) {}
