package dev.skein.fsw.component;

import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.telemetry.Severity;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A topology's retained numbers by full name, and what its components do after a restart. */
final class RetainedTable {
  final Declarations declared = new Declarations(RetainedTable.class);
  private final Event lost =
      declared.event(Severity.ERROR, "memory-lost", "The memory of this run is lost: {subject}");

  private final List<Declarations> components;
  private final SortedMap<String, Retained> byName = new TreeMap<>();
  private final Retained[] inOrder;
  private boolean isLost;

  RetainedTable(Topology topology, Declarations service, SavedMemory saved) {
    declared.name = "memory";
    declared.context = topology.context;
    components = Stream.concat(topology.components.stream(), Stream.of(service)).toList();
    for (Declarations component : components) {
      component.retained.forEach(number -> byName.put(component.name + "." + number.name, number));
    }
    byName.forEach(
        (name, number) -> number.value = saved.values().getOrDefault(name, number.value));
    inOrder = byName.values().toArray(Retained[]::new);
  }

  void restart() {
    components.forEach(component -> run(component, component.onRestart));
  }

  void lose(String why) {
    if (isLost) {
      return;
    }
    isLost = true;
    lost.raise(why);
    components.forEach(component -> run(component, component.onMemoryLost));
    declared.context.memoryRevision++;
  }

  SortedMap<String, Retained> byName() {
    return byName;
  }

  SortedMap<String, Double> values() {
    SortedMap<String, Double> values = new TreeMap<>();
    byName.forEach((name, number) -> values.put(name, number.value));
    return values;
  }

  /** By its place in {@link #values}. */
  double value(int index) {
    return inOrder[index].value;
  }

  private void run(Declarations component, List<Runnable> actions) {
    try {
      actions.forEach(Runnable::run);
    } catch (RuntimeException failure) {
      declared.context.health.componentThrew(component, failure);
    }
  }
}
