package dev.skein.gnc.guidance.fuel;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.math.Vec3;

/** The nearest approach of two craft between samples, taking their motion there as straight. */
@Internal
public final class Approach {
  /** The samples in which a whole move is searched. */
  public static final int SAMPLES = 512;

  /** From the sample before to the latest. */
  public final Vec3 chord = new Vec3();

  /** How far along the chord the two are nearest, from 0 to 1. */
  public double fraction;

  public double distance;

  private final Vec3 last = new Vec3();
  private boolean started;

  public void restart() {
    started = false;
  }

  /**
   * Takes the next offset of one from the other. Returns false for the first, which has no chord.
   */
  public boolean next(Vec3 offset) {
    boolean hasChord = started;
    if (hasChord) {
      double square = chord.setDifference(offset, last).dot(chord);
      fraction = square > 0 ? Math.max(0, Math.min(1, -last.dot(chord) / square)) : 0;
      distance = last.addScaled(fraction, chord).norm();
    }
    started = true;
    last.set(offset);
    return hasChord;
  }
}
