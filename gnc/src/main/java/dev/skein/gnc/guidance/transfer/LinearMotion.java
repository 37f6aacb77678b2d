package dev.skein.gnc.guidance.transfer;

import static dev.skein.gnc.guidance.fuel.ImpulseResponse.SIZE;

import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.guidance.fuel.Course;
import dev.skein.gnc.guidance.fuel.FuelSolver;
import dev.skein.gnc.signal.Slot;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * Motion near the origin, linearised about the origin's own orbit, so that J2 and eccentricity are
 * in it. A coast's six numbers are the state that it would have had at the first time.
 */
final class LinearMotion implements Course {
  /** Small enough to move linearly, and large enough to outweigh rounding; in m and m/s. */
  private static final double[] NUDGES = {1e-2, 1e-2, 1e-2, 1e-5, 1e-5, 1e-5};

  /** What the linear motion leaves out along the craft's own path, at even times. */
  private static final int DEFECTS = 128;

  private final Propagator propagator;
  private final Ephemeris ephemeris;
  private final Path[] columns = new Path[SIZE];
  private final Slot[] states = new Slot[SIZE];
  private final double[] unforced = new double[SIZE];
  private final Vec3[] defects = new Vec3[DEFECTS + 1];
  private final DMatrixRMaj transition = new DMatrixRMaj(SIZE, SIZE);
  private final LUDecompositionAlt_DDRM factors = new LUDecompositionAlt_DDRM();
  private final double[] vector = new double[SIZE];
  private final Slot sample = new Slot();
  private final Vec3 scratch = new Vec3();
  private double time;
  private double until;
  private double defectsFrom;
  private double defectSpacing;

  LinearMotion(Ephemeris ephemeris) {
    this.ephemeris = ephemeris;
    propagator = new Propagator(ephemeris);
    Arrays.setAll(columns, i -> new Path(Ephemeris.CAPACITY));
    Arrays.setAll(states, i -> new Slot());
    Arrays.setAll(defects, i -> new Vec3());
    factors.setExpectedMaxSize(SIZE, SIZE);
  }

  /** Starts on the whole of the ephemeris, for a craft in this state at its start. */
  void begin(Slot craft) {
    time = ephemeris.start();
    until = ephemeris.end();
    for (int i = 0; i < SIZE; i++) {
      unforced[i] = element(craft, i);
      states[i].positionLvlh.zero();
      states[i].velocityLvlh.zero();
      (i < 3 ? states[i].positionLvlh : states[i].velocityLvlh).setAxis(i % 3, NUDGES[i]);
      propagator.start(states[i], time);
      columns[i].count = 0;
    }
    record();
    defectsFrom = time;
    defectSpacing = 1;
    for (Vec3 defect : defects) {
      defect.zero();
    }
  }

  /** Integrates one piece, and returns true after the last. */
  boolean step() {
    double piece = ephemeris.piece(time + ephemeris.piece(time) / 100);
    double knot = until - time < 1.01 * piece ? until : time + piece;
    while (time < knot) {
      time = propagator.prepare(time, knot);
      for (Slot state : states) {
        propagator.advance(state);
      }
    }
    record();
    return time >= until || columns[0].isFull();
  }

  @Override
  public void at(double when, double[] effect) {
    factor(when);
    for (int axis = 0; axis < 3; axis++) {
      Arrays.fill(vector, 0);
      vector[3 + axis] = 1;
      factors._solveVectorInternal(vector);
      for (int row = 0; row < SIZE; row++) {
        effect[3 * row + axis] = vector[row];
      }
    }
  }

  @Override
  public Vec3 position(double when, double[] change, Vec3 result) {
    double at = Math.max(0, Math.min(DEFECTS, (when - defectsFrom) / defectSpacing));
    int index = Math.min(DEFECTS - 1, (int) at);
    return linear(when, change, result)
        .addScaled(index + 1 - at, defects[index])
        .addScaled(at - index, defects[index + 1]);
  }

  /** Writes the change that takes the linear motion to a state at a time. */
  void changeTo(Slot state, double when, double[] result) {
    numbers(state, when, result);
    for (int i = 0; i < SIZE; i++) {
      result[i] -= unforced[i];
    }
  }

  /** Writes the six numbers of a state, or of a difference of states, at a time. */
  void numbers(Slot state, double when, double[] result) {
    factor(when);
    for (int i = 0; i < SIZE; i++) {
      result[i] = element(state, i);
    }
    factors._solveVectorInternal(result);
  }

  /** Makes positions right along the path that a plan really gives, and so nearly right near it. */
  void fit(Path path, FuelSolver plan) {
    defectsFrom = path.start();
    defectSpacing = (path.end() - defectsFrom) / DEFECTS;
    for (int i = 0; i <= DEFECTS; i++) {
      double when = defectsFrom + i * defectSpacing;
      plan.changeBefore(when, vector);
      linear(when, vector, scratch);
      path.at(when, sample);
      defects[i].setDifference(sample.positionLvlh, scratch);
    }
  }

  private Vec3 linear(double when, double[] change, Vec3 result) {
    result.zero();
    for (int i = 0; i < SIZE; i++) {
      columns[i].at(when, sample);
      result.addScaled((unforced[i] + change[i]) / NUDGES[i], sample.positionLvlh);
    }
    return result;
  }

  private void factor(double when) {
    for (int column = 0; column < SIZE; column++) {
      columns[column].at(when, sample);
      for (int row = 0; row < SIZE; row++) {
        transition.unsafe_set(row, column, element(sample, row) / NUDGES[column]);
      }
    }
    factors.decompose(transition);
  }

  private void record() {
    for (int i = 0; i < SIZE; i++) {
      Slot state = states[i];
      Vec3 free = state.accelerationLvlh;
      columns[i].add(time, state.positionLvlh, state.velocityLvlh, free, free);
    }
  }

  private static double element(Slot state, int index) {
    return index < 3 ? state.positionLvlh.get(index) : state.velocityLvlh.get(index - 3);
  }
}
