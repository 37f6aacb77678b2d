package dev.skein.tools.dispersion;

import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.yaml.YamlWriter;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One of a list of values of any kind, each as likely as the next. */
record Choice(List<Node> samples) implements Distribution {
  static final Key<List<Node>> LIST =
      Key.of("list", Type.ANY.list(1, 1000), "One of these values, each equally likely.");

  @Override
  public Node at(IntToDoubleFunction quantile) {
    return samples.get((int) (quantile.applyAsDouble(0) * samples.size()));
  }

  @Override
  public List<Draw.Cell> cells(String path, Node value) {
    String text = value instanceof Node.Scalar scalar ? scalar.text() : YamlWriter.inline(value);
    return List.of(new Draw.Cell(path, text));
  }
}
