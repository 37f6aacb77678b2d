package dev.skein.tools.campaign;

import dev.skein.tools.dispersion.Draw;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What every run drew for one setting, or for one element of it, in run order. */
record DrawnColumn(String name, List<Draw.Cell> cells) {

  static List<DrawnColumn> of(Campaign campaign, int runs) {
    Map<String, List<Draw.Cell>> columns = new LinkedHashMap<>();
    IntStream.rangeClosed(1, runs)
        .mapToObj(campaign::draws)
        .flatMap(List::stream)
        .flatMap(draw -> draw.cells().stream())
        .forEach(
            cell -> columns.computeIfAbsent(cell.column(), name -> new ArrayList<>()).add(cell));
    return columns.entrySet().stream().map(e -> new DrawnColumn(e.getKey(), e.getValue())).toList();
  }

  Draw.Cell of(RunOutcome outcome) {
    return cells.get(outcome.run() - 1);
  }

  boolean isFull() {
    return cells.stream().noneMatch(cell -> cell.text().isEmpty());
  }

  boolean isNumeric() {
    return cells.stream().allMatch(cell -> cell.number().isPresent());
  }

  /** Of a numeric column. */
  double[] numbers(List<RunOutcome> outcomes) {
    return outcomes.stream().mapToDouble(outcome -> of(outcome).number().orElseThrow()).toArray();
  }
}
