package dev.skein.fsw.application;

import java.util.List;
import java.util.stream.Stream;

/**
 * A CSV file of a run's folder, {@code NAME.csv}. Its columns are {@code t_s}, the labels, and then
 * the numbers. The report plots each column of numbers.
 *
 * @param columns best named with their units, as in {@code rate_degps}
 */
public record Table(String name, List<String> labels, List<String> columns) {
  public Table {
    if (!name.matches("[a-z0-9][a-z0-9_-]{0,39}") || name.equals("events") || name.equals("runs")) {
      throw new IllegalArgumentException(
          "A table's name is 1 to 40 small letters, digits, - and _, and not events or runs: "
              + name);
    }
    labels = List.copyOf(labels);
    columns = List.copyOf(columns);
  }

  /** With rows for each node. */
  public static Table of(String name, String... columns) {
    return new Table(name, List.of("spacecraft"), List.of(columns));
  }

  public String fileName() {
    return name + ".csv";
  }

  public List<String> header() {
    return Stream.of(List.of("t_s"), labels, columns).flatMap(List::stream).toList();
  }
}
