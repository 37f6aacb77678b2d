package dev.skein.gnc.computer;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.computer.FlightComputer;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.time.CycleRate;
import dev.skein.gnc.actuation.BurnSteering;
import dev.skein.gnc.computer.ChosenExtensions.Choice;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.control.Law;
import dev.skein.gnc.control.consensus.ConsensusLaw;
import dev.skein.gnc.guidance.pointing.PointingCheck;
import dev.skein.gnc.guidance.transfer.PlanPreview;
import dev.skein.gnc.guidance.transfer.TransferCheck;
import dev.skein.gnc.safety.KeepOut;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.vehicle.VehicleSpec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The laws and extensions at hand, and the way from settings to a computer that flies them. */
public final class FlightSoftware {
  private final SortedMap<String, Law> laws = new TreeMap<>();
  private final SortedMap<String, Extension> extensions = new TreeMap<>();

  private FlightSoftware(ClassLoader loader) {
    register(laws, Law::name, List.of(new ConsensusLaw()));
    register(laws, Law::name, ServiceLoader.load(Law.class, loader));
    register(extensions, Extension::name, ServiceLoader.load(Extension.class, loader));
  }

  /** With what is on Skein's own class path. */
  public static FlightSoftware builtIn() {
    return new FlightSoftware(FlightSoftware.class.getClassLoader());
  }

  /** With every {@link Law} and {@link Extension} that a class loader offers as a service. */
  public static FlightSoftware load(ClassLoader loader) {
    return new FlightSoftware(loader);
  }

  /** Each law's own keys, by its name. */
  public SortedMap<String, Keys> lawKeys() {
    SortedMap<String, Keys> keys = new TreeMap<>();
    keys.put(ControlSettings.NO_LAW, Keys.of());
    laws.forEach((name, law) -> keys.put(name, law.keys()));
    return keys;
  }

  /** The keys of a scenario's {@code components}: one for each extension. */
  public Keys extensionKeys() {
    return new Keys(extensions.values().stream().<Key<?>>map(FlightSoftware::keyOf).toList());
  }

  /** Reads a flight configuration, or throws a {@code SettingsException}. */
  public FlightConfiguration configure(Node settings) {
    FlightConfiguration configuration = FlightConfiguration.read(settings, lawKeys());
    chosen(configuration);
    return configuration;
  }

  /** Lets each law refuse the configuration, or warn of it. See {@link Law#check}. */
  public void check(
      FlightConfiguration configuration, GroundKnowledge ground, Consumer<String> warnings) {
    for (LawSettings settings : configuration.control().laws()) {
      if (configuration.control().transfer().isPresent()
          && law(settings).filter(law -> !law.plansMoves()).isPresent()) {
        TransferCheck.check(configuration, settings);
      }
      law(settings)
          .ifPresent(
              law ->
                  law.check(
                      configuration,
                      withDefaults(configuration.formation(), settings),
                      ground,
                      warnings));
    }
    KeepOut.check(configuration, warnings);
    PointingCheck.check(configuration, warnings);
  }

  /** How long the first law's moves take on an orbit of this rate, if they are planned. */
  @Internal
  public Optional<Double> moveSeconds(FlightConfiguration configuration, double meanMotion) {
    ControlSettings control = configuration.control();
    return law(control.first())
        .flatMap(
            law ->
                control
                    .transfer()
                    .or(
                        () ->
                            Optional.of(law.usualMoveOrbits() * 2 * Math.PI / meanMotion)
                                .filter(seconds -> seconds > 0)));
  }

  /** How the first law states its moves, if it plans them itself. */
  @Internal
  public Optional<PlanPreview.OwnMoves> ownMoves(FlightConfiguration configuration) {
    LawSettings settings = configuration.control().first();
    return law(settings)
        .filter(Law::plansMoves)
        .map(
            law ->
                (craft, frame, state, slots, start, end) ->
                    law.move(craft, settings, frame, state, slots, start, end));
  }

  /** A law's settings, with its {@link Law#defaults} for the keys that they leave out. */
  @Internal
  public LawSettings withDefaults(Formation formation, LawSettings settings) {
    Node.Mapping written = settings.section().node();
    Node.Mapping defaults =
        law(settings).map(law -> law.defaults(formation, settings)).orElse(Node.Mapping.EMPTY);
    Node.Mapping filled =
        written.overlaidWith(defaults.keeping(key -> written.find(key).isEmpty()));
    return new LawSettings(
        settings.name(),
        settings.period(),
        new Section(new Node.Mapping(filled.entries(), written.place())));
  }

  /** Builds one craft's components afresh, and wires them. */
  public Topology topology(FlightConfiguration configuration, int spacecraft) {
    return new FlightTopology(
            new Craft(configuration, spacecraft), this::law, chosen(configuration))
        .build();
  }

  /**
   * A computer for one craft that starts with no saved parameters, and saves them only in memory.
   */
  public FlightComputer computer(FlightConfiguration configuration, int spacecraft) {
    return new FlightComputer(() -> topology(configuration, spacecraft));
  }

  private ChosenExtensions chosen(FlightConfiguration configuration) {
    Section named = extensionKeys().read(configuration.plugins());
    return new ChosenExtensions(
        extensions.values().stream()
            .flatMap(each -> named.find(keyOf(each)).map(own -> new Choice<>(each, own)).stream())
            .toList());
  }

  private Optional<Law> law(LawSettings settings) {
    return Optional.ofNullable(laws.get(settings.name()));
  }

  private static Key<Section> keyOf(Extension extension) {
    return Key.of(extension.name(), Type.section(extension.keys()), "A plugin's components.");
  }

  private static <T> void register(
      Map<String, T> table, Function<T, String> nameOf, Iterable<T> found) {
    for (T item : found) {
      String name = nameOf.apply(item);
      if (name.equals(ControlSettings.NO_LAW) || table.putIfAbsent(name, item) != null) {
        throw new SettingsException(
            item.getClass().getName() + ": the name '" + name + "' is taken; give it another");
      }
    }
  }

  /** Whether a law leaves a craft the time to turn for each burn. */
  @Internal
  public boolean hasTimeToTurn(LawSettings settings, VehicleSpec vehicle, CycleRate rate) {
    Law law = laws.get(settings.name());
    return law != null && BurnSteering.hasTimeToTurn(law, settings, vehicle, rate);
  }

  /** The names of the laws that can fly a craft which must turn for each burn. */
  @Internal
  public List<String> impulsiveLaws() {
    return laws.values().stream().filter(Law::firesImpulses).map(Law::name).toList();
  }
}
