package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Node;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The values that one setting can take. */
sealed interface Distribution permits NumericDistribution, Choice {
  /** The value at these quantiles: one for each element, by its number. */
  Node at(IntToDoubleFunction quantile);

  /** Values that the scenario must accept, a typical one first. */
  List<Node> samples();

  /** How one of its values goes into a table. */
  List<Draw.Cell> cells(String path, Node value);
}
