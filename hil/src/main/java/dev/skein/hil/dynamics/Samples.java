package dev.skein.hil.dynamics;

import dev.skein.hil.geometry.Vector;

/** An acceleration at the start, the middle and the end of a span of time. */
final class Samples {
  final Vector start = new Vector();
  final Vector middle = new Vector();
  final Vector end = new Vector();

  void setConstant(Vector value) {
    start.set(value);
    middle.set(value);
    end.set(value);
  }
}
