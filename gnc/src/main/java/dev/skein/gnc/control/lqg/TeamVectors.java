package dev.skein.gnc.control.lqg;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;
import java.util.stream.Stream;

/** A vector from each member of a team, to be filled in once a round. */
final class TeamVectors {
  private final Vec3[] entries;
  private final boolean[] present;

  TeamVectors(int members) {
    entries = Stream.generate(Vec3::new).limit(members).toArray(Vec3[]::new);
    present = new boolean[members];
  }

  void clear() {
    Arrays.fill(present, false);
  }

  void put(int member, Vec3 value) {
    entries[member].set(value);
    present[member] = true;
  }

  Vec3 get(int member) {
    return entries[member];
  }

  /** The first member whose entry is lacking; -1 if none is. */
  int missing() {
    for (int member = 0; member < present.length; member++) {
      if (!present[member]) {
        return member;
      }
    }
    return -1;
  }

  Vec3 sum(Vec3 result) {
    result.zero();
    for (Vec3 entry : entries) {
      result.add(entry);
    }
    return result;
  }
}
