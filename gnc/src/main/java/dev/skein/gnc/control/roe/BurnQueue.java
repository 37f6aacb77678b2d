package dev.skein.gnc.control.roe;

import dev.skein.fsw.math.Vec3;
import java.util.stream.Stream;

/** The burns that have not yet begun, in order of time. */
final class BurnQueue {
  private final double[] times;
  private final Vec3[] deltaV;
  private int size;

  BurnQueue(int capacity) {
    times = new double[capacity];
    deltaV = Stream.generate(Vec3::new).limit(capacity).toArray(Vec3[]::new);
  }

  int size() {
    return size;
  }

  /** Of a burn's middle. */
  double time(int index) {
    return times[index];
  }

  /** In the formation frame. Read it only. */
  Vec3 deltaV(int index) {
    return deltaV[index];
  }

  /** The delta-v of the burns from one on. */
  double cost(int first) {
    double sum = 0;
    for (int i = first; i < size; i++) {
      sum += deltaV[i].norm();
    }
    return sum;
  }

  /** Adds a burn, and returns its place. A full queue merges it with its last. */
  int add(double time, Vec3 deltaVLvlh) {
    if (size == times.length) {
      merge(size - 1, time, deltaVLvlh);
      return size - 1;
    }
    int index = size++;
    for (; index > 0 && times[index - 1] > time; index--) {
      times[index] = times[index - 1];
      deltaV[index].set(deltaV[index - 1]);
    }
    times[index] = time;
    deltaV[index].set(deltaVLvlh);
    return index;
  }

  /** Makes one burn of two, at their centroid. */
  void merge(int index, double time, Vec3 deltaVLvlh) {
    double added = deltaVLvlh.norm();
    times[index] += (time - times[index]) * added / (added + deltaV[index].norm());
    deltaV[index].add(deltaVLvlh);
  }

  void removeFirst() {
    size--;
    for (int i = 0; i < size; i++) {
      times[i] = times[i + 1];
      deltaV[i].set(deltaV[i + 1]);
    }
  }

  /** Drops all but the first so many. */
  void keep(int count) {
    size = Math.min(size, count);
  }
}
