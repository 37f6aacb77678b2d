package dev.skein.fsw.application;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A CSV file of a run's folder, {@code NAME.csv}. Its columns are {@code t_s}, the labels, and then
 * the numbers. The report plots each column of numbers.
 *
 * @param columns best named with their units, as in {@code rate_degps}
 * @param units one for each column, for its plot; empty for none
 */
public record Table(String name, List<String> labels, List<String> columns, List<String> units) {
  public Table {
    if (!name.matches("[a-z0-9][a-z0-9_-]{0,39}") || name.equals("events") || name.equals("runs")) {
      throw new IllegalArgumentException(
          "A table's name is 1 to 40 small letters, digits, - and _, and not events or runs: "
              + name);
    }
    labels = List.copyOf(labels);
    columns = List.copyOf(columns);
    units = List.copyOf(units);
    // The file is read back by its header.
    Set<String> headings = new HashSet<>();
    for (String heading : header(labels, columns)) {
      if (heading.isBlank() || !headings.add(heading)) {
        throw new IllegalArgumentException(
            "Each column of the table %s needs a name of its own, and they are %s"
                .formatted(name, header(labels, columns)));
      }
    }
    if (units.size() != columns.size()) {
      throw new IllegalArgumentException(
          "The table %s has %s columns and %s units; give one unit for each"
              .formatted(name, columns.size(), units.size()));
    }
  }

  public Table(String name, List<String> labels, List<String> columns) {
    this(name, labels, columns, Collections.nCopies(columns.size(), ""));
  }

  /** With rows for each node. */
  public static Table of(String name, String... columns) {
    return new Table(name, List.of("spacecraft"), List.of(columns));
  }

  /** One for each column, in order, such as {@code "deg/s"}. */
  public Table withUnits(String... all) {
    return new Table(name, labels, columns, List.of(all));
  }

  public String fileName() {
    return name + ".csv";
  }

  public List<String> header() {
    return header(labels, columns);
  }

  private static List<String> header(List<String> labels, List<String> columns) {
    return Stream.of(List.of("t_s"), labels, columns).flatMap(List::stream).toList();
  }
}
