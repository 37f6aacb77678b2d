package dev.skein.fsw.application;

import dev.skein.fsw.telemetry.EventPacket;
import java.util.List;

/** Hears a run as it goes, on one thread at a time. It may keep whatever it is given. */
public interface RunObserver {
  RunObserver NONE = new RunObserver() {};

  /** {@code labels} and {@code values} match the table's. NaN stands for no value. */
  default void row(Table table, double time, List<String> labels, double[] values) {}

  /** One of a computer's events, or one of the bench's own, whose component is "bench". */
  default void event(double time, String node, EventPacket event) {}
}
