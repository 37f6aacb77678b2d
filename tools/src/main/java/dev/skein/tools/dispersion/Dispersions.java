package dev.skein.tools.dispersion;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.hil.fault.FaultReader;
import dev.skein.tools.yaml.SettingPath;
import dev.skein.tools.yaml.YamlReader;
import dev.skein.tools.yaml.YamlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario's dispersions, ready to draw from. */
public final class Dispersions {
  private static final int MOST_SETTINGS = 1000;

  /** What stands under each path. */
  public static final Type<Section> DISTRIBUTION =
      Type.section(Keys.of(NumericDistribution.NORMAL, NumericDistribution.UNIFORM, Choice.LIST))
          .where(d -> d.node().entries().size() == 1, "give one of normal, uniform and list");

  /** What stands under the path {@code faults}. */
  @Internal
  public static final Type<Section> FAULTS =
      Type.section(Keys.of(RandomFaults.KEY, Choice.LIST))
          .where(d -> d.node().entries().size() == 1, "give one of random and list");

  public static final Key<Node.Mapping> KEY =
      Key.of(
          "dispersions",
          Type.ANY.map(Dispersions::checkForm),
          "What a campaign varies: for each path, as --set takes it, a distribution.");

  private record Varied(SettingPath path, Distribution distribution) {
    String name() {
      return path.place().path();
    }

    Node typical() {
      return distribution.samples().get(0);
    }

    /** The value is given this dispersion's place, so that a complaint about it points there. */
    Node.Mapping set(Node.Mapping scenario, Node value) {
      Place unnumbered = new Place(path.place().say("").replaceFirst(": $", ""), 0, "");
      return path.set(scenario, YamlReader.parse(YamlWriter.inline(value), unnumbered));
    }
  }

  private final Node.Mapping scenario;
  private final List<Varied> settings = new ArrayList<>();
  private @Nullable RandomFaults faults;

  /**
   * Reads the dispersions of a scenario's tree. {@code resolved} is the same scenario with its
   * defaults written in, and {@code keys} declares the rest of them.
   */
  public Dispersions(Node.Mapping scenario, Node.Mapping resolved, Keys keys) {
    this.scenario = scenario;
    Nominal nominal = new Nominal(resolved, keys);
    Node.Mapping written = new Section(scenario).find(KEY).orElse(Node.Mapping.EMPTY);
    for (Map.Entry<String, Node> entry : written.entries().entrySet()) {
      Section form = form(entry.getKey(), entry.getValue());
      if (form.has(RandomFaults.KEY)) {
        if (!keys.all().contains(FaultReader.KEY)) {
          throw form.error(
              RandomFaults.KEY,
              "draws a formation's faults, which this application does not have;"
                  + " disperse keys of its own");
        }
        faults = new RandomFaults(form.get(RandomFaults.KEY));
        continue;
      }
      for (SettingPath path : PathPattern.parse(entry.getKey(), form.place()).expand(scenario)) {
        settings.add(new Varied(path, distribution(form, () -> nominal.of(path))));
      }
      if (settings.size() > MOST_SETTINGS) {
        throw written.place().error("varies over " + MOST_SETTINGS + " settings; vary fewer");
      }
    }
  }

  /** In the order written, but with random faults last. */
  public List<Draw> draw(long seed, int run) {
    List<Draw> draws = new ArrayList<>();
    for (Varied setting : settings) {
      String path = String.join(".", setting.path.steps());
      Node value =
          setting.distribution.at(element -> KeyedRandom.quantile(seed, run, path, element));
      draws.add(
          new Draw(
              setting.name() + "=" + YamlWriter.inline(value),
              setting.distribution.cells(setting.name(), value)));
    }
    if (faults != null) {
      draws.add(drawFaults(faults, draws, seed, run));
    }
    return draws;
  }

  private Draw drawFaults(RandomFaults random, List<Draw> others, long seed, int run) {
    try {
      Node.Mapping tree = scenario;
      for (Draw other : others) {
        tree = SettingPath.assign(tree, other.assignment());
      }
      return random.draw(tree, seed, run);
    } catch (SettingsException refused) {
      // Another draw is at fault, and the run will say so. Its row still needs these columns.
      return random.draw(typical(), seed, run);
    }
  }

  /**
   * Gives a reader the scenario with every setting at a typical value, and then with each in turn
   * at its limits, so that a wrong path or value is refused before anything flies.
   */
  public void tryOut(Consumer<Node.Mapping> reader) {
    Node.Mapping typical = typical();
    List<Node.Mapping> variants = new ArrayList<>(List.of(typical));
    for (Varied setting : settings) {
      setting.distribution.samples().stream()
          .skip(1)
          .forEach(value -> variants.add(setting.set(typical, value)));
    }
    variants.forEach(reader);
    if (faults != null) {
      faults.requireKinds(variants);
      for (Node.Mapping variant : variants) {
        reader.accept(SettingPath.assign(variant, faults.draw(variant, 0, 1).assignment()));
      }
    }
  }

  private Node.Mapping typical() {
    Node.Mapping tree = scenario;
    List<Optional<Node>> given = new ArrayList<>();
    for (Varied setting : settings) {
      tree = setting.set(tree, setting.typical());
      given.add(setting.path.find(tree));
    }
    for (int i = 0; i < settings.size(); i++) {
      SettingPath path = settings.get(i).path;
      if (!path.find(tree).equals(given.get(i))) {
        throw path.place().error("is set again by a later dispersion; keep one of the two");
      }
    }
    return tree;
  }

  private static Distribution distribution(Section form, Supplier<Numbers> nominal) {
    if (form.has(Choice.LIST)) {
      return new Choice(form.get(Choice.LIST));
    }
    return form.has(NumericDistribution.NORMAL)
        ? NumericDistribution.normal(form.get(NumericDistribution.NORMAL), nominal)
        : NumericDistribution.uniform(form.get(NumericDistribution.UNIFORM), nominal);
  }

  private static Section form(String path, Node written) {
    if (path.equals(RandomFaults.PATH)) {
      return FAULTS.read(written);
    }
    if (Keys.asMapping(written).find(RandomFaults.KEY.name()).isPresent()) {
      throw written
          .place()
          .error("random is for the path faults alone; give one of normal, uniform and list");
    }
    return DISTRIBUTION.read(written);
  }

  private static Node.Mapping checkForm(Node node) {
    Node.Mapping mapping = Keys.asMapping(node);
    mapping
        .entries()
        .forEach(
            (path, form) -> {
              PathPattern.parse(path, form.place());
              form(path, form);
            });
    return mapping;
  }
}
