package dev.skein.fsw.component;

import dev.skein.fsw.command.Argument;
import dev.skein.fsw.command.CommandSpec;
import dev.skein.fsw.command.Outcome;
import dev.skein.fsw.parameter.ParameterSpec;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.settings.Type;
import dev.skein.fsw.telemetry.Severity;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A topology's parameters by full name: restores saved values, and sets and saves new ones. */
final class ParameterTable {
  static final String SET = "set-parameter";

  final Declarations declared = new Declarations(ParameterTable.class);
  private final Event restored =
      declared.event(Severity.INFO, "parameter-restored", "{subject} is {0}, as saved");
  private final Event ignored =
      declared.event(
          Severity.WARNING, "parameter-ignored", "The saved {subject} is unknown or out of range");
  private final Event damaged = declared.event(Severity.WARNING, "parameters-damaged", "{subject}");
  private final Map<String, Parameter> byName = new TreeMap<>();
  private final Consumer<SavedParameters> save;
  private final SortedMap<String, Double> commanded;
  private SavedParameters saved;

  /** What was {@code commanded} earlier in this run stands over what was saved. */
  ParameterTable(
      Topology topology,
      SavedParameters saved,
      SortedMap<String, Double> commanded,
      Consumer<SavedParameters> save) {
    SortedMap<String, Double> values = new TreeMap<>(saved.values());
    values.putAll(commanded);
    this.saved = new SavedParameters(values, saved.damage());
    this.commanded = new TreeMap<>(commanded);
    this.save = save;
    declared.name = "parameters";
    declared.context = topology.context;
    for (Declarations component : topology.components) {
      component.parameters.forEach(p -> byName.put(component.name + "." + p.spec.name(), p));
    }
    if (!byName.isEmpty()) {
      Argument name = Argument.choice("name", List.copyOf(byName.keySet()));
      Argument value = Argument.real("value", "", -Type.LARGEST, Type.LARGEST);
      declared.commands.add(
          new Declarations.Command(
              new CommandSpec(SET, "Sets a parameter and saves it.", List.of(name, value)),
              command -> set(command.choice(name), command.real(value))));
    }
  }

  void restore() {
    if (!saved.damage().isEmpty()) {
      damaged.raise(saved.damage());
    }
    saved
        .values()
        .forEach(
            (name, value) -> {
              Parameter parameter = byName.get(name);
              if (parameter != null && parameter.spec.allows(value)) {
                parameter.value = value;
                restored.raise(name, value);
              } else {
                ignored.raise(name);
              }
            });
  }

  Map<String, Parameter> byName() {
    return byName;
  }

  SortedMap<String, Double> commanded() {
    return commanded;
  }

  private Outcome set(String name, double value) {
    Parameter parameter = Objects.requireNonNull(byName.get(name));
    ParameterSpec spec = parameter.spec;
    if (!spec.allows(value)) {
      return Outcome.rejected(
          (name + " must be from " + spec.min() + " to " + spec.max() + " " + spec.unit()).strip());
    }
    parameter.value = value;
    commanded.put(name, value);
    saved = saved.with(name, value);
    save.accept(saved);
    return Outcome.ACCEPTED;
  }
}
