package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.timing.TimingReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a session came out.
 *
 * @param run with missed deadlines and what could not be kept among its failures
 * @param timing present in real time
 * @param discards for each node, the frames set aside by the ends of its link in this process;
 *     empty if there was no link
 * @param diskFailures a sentence for each thing that could not be kept
 */
@Internal
public record SessionResult(
    RunEnd run,
    Optional<TimingReport> timing,
    Map<String, Map<String, Long>> discards,
    List<String> diskFailures) {}
