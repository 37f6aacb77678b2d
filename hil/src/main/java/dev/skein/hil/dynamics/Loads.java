package dev.skein.hil.dynamics;

import dev.skein.hil.geometry.Vector;

/** What a spacecraft's own actuators do to it, for as long as that stays the same. */
public final class Loads {
  public final Vector forceBody = new Vector();
  public final Vector torqueBody = new Vector();

  /** How fast the wheels gain momentum. The body feels the opposite. */
  public final Vector wheelTorqueBody = new Vector();

  /** Propellant used, in kg/s. */
  public double massFlow;
}
