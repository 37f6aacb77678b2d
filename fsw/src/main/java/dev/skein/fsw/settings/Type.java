package dev.skein.fsw.settings;

import dev.skein.fsw.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns a node into a value, or refuses it with a {@link SettingsException}. */
public record Type<T>(Shape shape, Function<Node, T> reader) {
  /** Far above real use, and low enough that squares and products stay finite. */
  public static final double LARGEST = 1e30;

  public static final Type<Double> NUMBER = number(-LARGEST, LARGEST);
  public static final Type<Double> NON_NEGATIVE = number(0, LARGEST);
  public static final Type<Double> POSITIVE = positive(LARGEST);
  public static final Type<Boolean> FLAG = new Type<>(new Shape.Flag(), Scalars::flag);
  public static final Type<String> TEXT = new Type<>(new Shape.Words(List.of()), Scalars::text);
  public static final Type<Vec3> VECTOR = vector(NUMBER);

  /** Anything, left for later reading. */
  public static final Type<Node> ANY = new Type<>(new Shape.AnyOf(List.of()), node -> node);

  public T read(Node node) {
    return reader.apply(node);
  }

  public static Type<Double> number(double min, double max) {
    Shape.Numeric shape = new Shape.Numeric(min, max, false, false);
    return new Type<>(shape, node -> Scalars.number(node, shape));
  }

  /** Above zero, and at most max. */
  public static Type<Double> positive(double max) {
    Shape.Numeric shape = new Shape.Numeric(0, max, true, false);
    return new Type<>(shape, node -> Scalars.number(node, shape));
  }

  public static Type<Long> whole(long min, long max) {
    Shape.Numeric shape = new Shape.Numeric((double) min, (double) max, false, true);
    return new Type<>(shape, node -> Scalars.whole(node, min, max));
  }

  public static Type<Integer> integer(int min, int max) {
    return whole(min, max).map(Long::intValue);
  }

  public static Type<String> choice(List<String> choices) {
    return new Type<>(new Shape.Words(choices), node -> Scalars.choice(node, choices));
  }

  /** One of an enum's constants, spelled as {@link Spelling#of} gives it. */
  public static <E extends Enum<E>> Type<E> choice(E[] constants) {
    List<String> words = Arrays.stream(constants).map(Spelling::of).toList();
    return choice(words).map(word -> constants[words.indexOf(word)]);
  }

  public static Type<Vec3> vector(Type<Double> element) {
    return element.list(3, 3).map(v -> new Vec3(v.get(0), v.get(1), v.get(2)));
  }

  /** A vector, or one number that stands for all three elements. */
  public static Type<Vec3> perAxis(Type<Double> element) {
    return element.map(v -> new Vec3(v, v, v)).or(n -> n instanceof Node.Sequence, vector(element));
  }

  public static Type<Section> section(Keys keys) {
    return new Type<>(new Shape.Group(keys), keys::read);
  }

  public Type<List<T>> list(int min, int max) {
    return new Type<>(
        new Shape.ListOf(shape, min, max),
        node -> {
          String count = min == max ? "" + min : min + " to " + max;
          if (min == 0 && node instanceof Node.Scalar nothing && nothing.text().isEmpty()) {
            return List.of();
          }
          if (!(node instanceof Node.Sequence list)) {
            throw Scalars.expected("a list of " + count + " items, written [a, b, ...]", node);
          }
          if (list.items().size() < min || list.items().size() > max) {
            throw node.place().error("has " + list.items().size() + " items; give " + count);
          }
          return list.items().stream().map(reader).toList();
        });
  }

  public <R> Type<R> map(Function<T, R> conversion) {
    return new Type<>(shape, reader.andThen(conversion));
  }

  /** Refuses values that fail a test. */
  public Type<T> where(Predicate<T> test, String problemAndRemedy) {
    return new Type<>(
        shape,
        node -> {
          T value = read(node);
          if (!test.test(value)) {
            throw node.place().error(problemAndRemedy);
          }
          return value;
        });
  }

  /** Reads as {@code other} where a node passes the test, and as this type elsewhere. */
  public Type<T> or(Predicate<Node> isOther, Type<T> other) {
    return new Type<>(
        new Shape.AnyOf(List.of(shape, other.shape)),
        node -> isOther.test(node) ? other.read(node) : read(node));
  }
}
