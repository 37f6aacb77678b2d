package dev.skein.fsw.replay;

import dev.skein.fsw.api.Internal;

/**
 * One way in which a replayed frame differs from the recorded one.
 *
 * @param field empty if the whole packet is at fault, as when one frame lacks it
 * @param commanded whether the packet goes to an actuator or a peer, and so is in the digest
 */
@Internal
public record Difference(
    long cycle, String packet, String field, String recorded, String replayed, boolean commanded) {
  @Override
  public String toString() {
    return "cycle %s, packet %s%s: recorded %s, replayed %s"
        .formatted(cycle, packet, field.isEmpty() ? "" : ", field " + field, recorded, replayed);
  }
}
