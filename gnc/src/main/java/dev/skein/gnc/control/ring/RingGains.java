package dev.skein.gnc.control.ring;

/** The goal (g) and formation (f) gains: stiffness k in 1/s2, and damping d in 1/s. */
public record RingGains(double kg, double kf, double dg, double df) {
  public static final RingGains PAPER = new RingGains(0.9829, 1.0018, 1.4054, 0.0029);

  /** The same response, faster by a factor. */
  public RingGains faster(double factor) {
    return new RingGains(kg * factor * factor, kf * factor * factor, dg * factor, df * factor);
  }
}
