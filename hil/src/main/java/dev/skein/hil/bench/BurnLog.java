package dev.skein.hil.bench;

import dev.skein.fsw.application.RunObserver;
import dev.skein.hil.dynamics.FormationFrame;
import dev.skein.hil.dynamics.Spacecraft;
import dev.skein.hil.geometry.Matrix;
import dev.skein.hil.geometry.Vector;
import java.util.List;

/** Gathers one craft's true thrust into burns. */
final class BurnLog {
  /** Pulses less than this far apart, in seconds, are one burn. */
  private static final double PAUSE = 20;

  /** Steady thrust is cut at this, in seconds, so that each piece has a direction. */
  private static final double LONGEST = 900;

  private final Spacecraft craft;
  private final List<String> name;
  private final RunObserver rows;
  private final Vector lastImpulseEci = new Vector();
  private final Vector impulseLvlh = new Vector();
  private final Matrix lastToEci = new Matrix();
  private final Vector step = new Vector();
  private final Vector work = new Vector();
  private double lastTime;
  private double lastDeltaV;
  private double reportedDeltaV;
  private double began = Double.NaN;
  private double ended;

  BurnLog(Spacecraft craft, String name, RunObserver rows) {
    this.craft = craft;
    this.name = List.of(name);
    this.rows = rows;
  }

  /** Takes the thrust since the last call. */
  void reach(double time, FormationFrame frame) {
    if (craft.deltaV() > lastDeltaV) {
      if (Double.isNaN(began)) {
        began = lastTime;
      }
      ended = time;
      // The frame turns during a cycle, so half is seen from each end of it.
      step.set(craft.impulseEci()).minus(lastImpulseEci);
      impulseLvlh.plus(0.5, work.set(step).applyTransposed(lastToEci));
      impulseLvlh.plus(0.5, step.applyTransposed(frame.toEci()));
      lastImpulseEci.set(craft.impulseEci());
      lastDeltaV = craft.deltaV();
    }
    lastTime = time;
    lastToEci.i.set(frame.toEci().i);
    lastToEci.j.set(frame.toEci().j);
    lastToEci.k.set(frame.toEci().k);
    if (time - ended >= PAUSE || time - began >= LONGEST) {
      endBurn();
    }
  }

  /** Writes the burn that is under way, if one is. */
  void endBurn() {
    if (Double.isNaN(began)) {
      return;
    }
    double[] values = {
      ended - began, lastDeltaV - reportedDeltaV, impulseLvlh.x, impulseLvlh.y, impulseLvlh.z
    };
    rows.row(OrbitTables.BURNS, began, name, values);
    reportedDeltaV = lastDeltaV;
    impulseLvlh.clear();
    began = Double.NaN;
  }
}
