package dev.skein.tools.dispersion;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.Type;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/**
 * A normal or uniform distribution of a number, or of each element of a list independently.
 *
 * @param elements the inverse of each one's cumulative distribution
 */
record NumericDistribution(List<DoubleUnaryOperator> elements, boolean isList)
    implements Distribution {
  private static final Type<Numbers> VALUES = Numbers.of(Type.NUMBER);
  private static final Type<Numbers> WIDTHS = Numbers.of(Type.NON_NEGATIVE);
  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** Gives a number that is not round, which a count or a period in whole cycles will refuse. */
  private static final double NEAR_MEDIAN = 0.5 + Math.PI / 1000;

  private static final Key<Numbers> MEAN =
      Key.of("mean", VALUES, "By default, the scenario's own value.");
  private static final Key<Numbers> SIGMA =
      Key.of("sigma", WIDTHS, "The standard deviation.").required();
  private static final Key<Numbers> MIN = Key.of("min", VALUES, "The least value drawn.");
  private static final Key<Numbers> MAX = Key.of("max", VALUES, "The greatest value drawn.");
  private static final Key<Numbers> WITHIN =
      Key.of("within", WIDTHS, "In place of min and max: this far from the scenario's own value.");

  static final Key<Section> NORMAL =
      Key.of(
          "normal",
          Type.section(Keys.of(MEAN, SIGMA, MIN, MAX)),
          "A normal distribution, truncated at min and max if they are given.");
  static final Key<Section> UNIFORM =
      Key.of(
          "uniform",
          Type.section(Keys.of(MIN, MAX, WITHIN))
              .where(
                  u -> u.has(MIN) == u.has(MAX) && u.has(MIN) != u.has(WITHIN),
                  "give both min and max, or else within"),
          "A uniform distribution.");

  static NumericDistribution normal(Section normal, Supplier<Numbers> nominal) {
    Numbers mean = normal.find(MEAN).orElseGet(nominal);
    Numbers sigma = normal.get(SIGMA);
    Numbers min = normal.find(MIN).orElse(Numbers.single(Double.NEGATIVE_INFINITY));
    Numbers max = normal.find(MAX).orElse(Numbers.single(Double.POSITIVE_INFINITY));
    return of(
        Numbers.length(mean, sigma, min, max),
        i -> {
          if (mean.get(i) < min.get(i) || mean.get(i) > max.get(i)) {
            throw normal.place().error("its mean is not between min and max; move one of them");
          }
          return truncatedNormal(mean.get(i), sigma.get(i), min.get(i), max.get(i));
        });
  }

  static NumericDistribution uniform(Section uniform, Supplier<Numbers> nominal) {
    if (uniform.has(WITHIN)) {
      Numbers middle = nominal.get();
      Numbers within = uniform.get(WITHIN);
      return of(
          Numbers.length(middle, within),
          i -> between(middle.get(i) - within.get(i), middle.get(i) + within.get(i)));
    }
    Numbers min = uniform.get(MIN);
    Numbers max = uniform.get(MAX);
    return of(
        Numbers.length(min, max),
        i -> {
          if (min.get(i) > max.get(i)) {
            throw uniform.error(MIN, "is above max; swap them");
          }
          return between(min.get(i), max.get(i));
        });
  }

  @Override
  public Node at(IntToDoubleFunction quantile) {
    List<Node> items =
        IntStream.range(0, elements.size())
            .mapToDouble(i -> elements.get(i).applyAsDouble(quantile.applyAsDouble(i)))
            .<Node>mapToObj(value -> Node.of(NumberOutput.toString(value, true)))
            .toList();
    return isList ? new Node.Sequence(items, Place.NOWHERE) : items.get(0);
  }

  @Override
  public List<Node> samples() {
    return DoubleStream.of(0.5, NEAR_MEDIAN, 0, 1)
        .filter(q -> elements.stream().allMatch(e -> Double.isFinite(e.applyAsDouble(q))))
        .mapToObj(q -> at(element -> q))
        .toList();
  }

  @Override
  public List<Draw.Cell> cells(String path, Node value) {
    List<Node> items = value instanceof Node.Sequence list ? list.items() : List.of(value);
    return IntStream.range(0, items.size())
        .mapToObj(
            i -> new Draw.Cell(isList ? path + "[" + i + "]" : path, Type.TEXT.read(items.get(i))))
        .toList();
  }

  private static NumericDistribution of(
      OptionalInt length, IntFunction<DoubleUnaryOperator> element) {
    return new NumericDistribution(
        IntStream.range(0, length.orElse(1)).mapToObj(element).toList(), length.isPresent());
  }

  private static DoubleUnaryOperator between(double min, double max) {
    return quantile -> Math.min(max, min + quantile * (max - min));
  }

  private static DoubleUnaryOperator truncatedNormal(
      double mean, double sigma, double min, double max) {
    if (sigma == 0) {
      return quantile -> mean;
    }
    DoubleUnaryOperator kept =
        between(
            STANDARD.cumulativeProbability((min - mean) / sigma),
            STANDARD.cumulativeProbability((max - mean) / sigma));
    return quantile -> {
      double z = STANDARD.inverseCumulativeProbability(kept.applyAsDouble(quantile));
      return Math.max(min, Math.min(max, mean + sigma * z));
    };
  }
}
