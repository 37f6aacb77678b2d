package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Type;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** A list of numbers, or one number that stands for every element. */
record Numbers(List<Double> values, boolean isList, Place place) {
  private static final int MOST_ELEMENTS = 16;

  static Type<Numbers> of(Type<Double> element) {
    Type<List<Double>> either =
        element.map(List::of).or(Node.Sequence.class::isInstance, element.list(1, MOST_ELEMENTS));
    return new Type<>(
        either.shape(),
        node -> new Numbers(either.read(node), node instanceof Node.Sequence, node.place()));
  }

  static Numbers single(double value) {
    return new Numbers(List.of(value), false, Place.NOWHERE);
  }

  /** The length that the lists among these share; none if all are single numbers. */
  static OptionalInt length(Numbers... all) {
    List<Numbers> lists = Arrays.stream(all).filter(Numbers::isList).toList();
    OptionalInt length = lists.stream().mapToInt(list -> list.values.size()).findFirst();
    for (Numbers list : lists) {
      if (list.values.size() != length.orElseThrow()) {
        throw list.place.error(
            "has " + list.values.size() + " numbers; give one, or " + length.orElseThrow());
      }
    }
    return length;
  }

  double get(int element) {
    return values.get(isList ? element : 0);
  }
}
