package dev.skein.gnc.control.lqg;

import dev.skein.fsw.settings.Type;
import java.util.List;

/** The times at which thrust is allowed. */
record Windows(List<Window> all) {
  static final Windows ALWAYS = new Windows(List.of(new Window(0, Double.POSITIVE_INFINITY)));

  static final Type<Windows> TYPE =
      Type.number(0, 1e12)
          .list(2, 2)
          .map(ends -> new Window(ends.get(0), ends.get(1)))
          .where(
              window -> window.from() < window.until(),
              "ends before it begins; write [from, until], in seconds")
          .list(0, 1000)
          .map(Windows::new);

  /** In seconds. */
  record Window(double from, double until) {}

  /** The seconds left of the window that a time falls in; 0 between windows. */
  double remaining(double time) {
    double longest = 0;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).from() <= time) {
        longest = Math.max(longest, all.get(i).until() - time);
      }
    }
    return longest;
  }
}
