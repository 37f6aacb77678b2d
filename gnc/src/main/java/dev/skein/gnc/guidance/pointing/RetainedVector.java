package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.component.Retained;
import dev.skein.fsw.math.Vec3;
import java.util.function.Function;

/** Three retained numbers. */
record RetainedVector(Retained x, Retained y, Retained z) {
  /** Declares them by their names: the prefix, and then x, y or z. */
  static RetainedVector of(String prefix, Function<String, Retained> declare) {
    return new RetainedVector(
        declare.apply(prefix + "x"), declare.apply(prefix + "y"), declare.apply(prefix + "z"));
  }

  Vec3 get() {
    return new Vec3(x.get(), y.get(), z.get());
  }

  void set(Vec3 value) {
    x.set(value.x);
    y.set(value.y);
    z.set(value.z);
  }
}
