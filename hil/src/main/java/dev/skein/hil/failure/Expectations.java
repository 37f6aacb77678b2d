package dev.skein.hil.failure;

import dev.skein.fsw.api.Internal;
import java.util.Optional;

/**
 * What the flight side was asked to do, as far as the bench must know it to tell a failure.
 *
 * @param keepOut the least distance allowed between two craft
 * @param steers false if the run begins under {@code law: none}
 * @param toleratedError the shape error that a law allows on purpose, in m
 */
@Internal
public record Expectations(Optional<Double> keepOut, boolean steers, double toleratedError) {
  public static final Expectations NONE = new Expectations(Optional.empty(), false, 0);
}
