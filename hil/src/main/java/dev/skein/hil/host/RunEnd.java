package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.verdict.Verdict;
import java.util.Map;

/**
 * What the bench knows of a run at its end.
 *
 * @param metrics by their keys, without those that have no value
 * @param digests each node's, by name, in order
 */
@Internal
public record RunEnd(Map<String, Double> metrics, Map<String, String> digests, Verdict verdict) {
  public String digest() {
    return OutputDigest.combine(digests.values());
  }
}
