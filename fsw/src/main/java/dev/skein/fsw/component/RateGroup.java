package dev.skein.fsw.component;

import dev.skein.fsw.api.Internal;
import java.util.ArrayList;
import java.util.List;

/** Components that run together, in the order added, once in every so many cycles. */
public final class RateGroup {
  final List<Component> components = new ArrayList<>();
  private final String name;
  private final int period;
  private final int phase;
  private final double budget;

  RateGroup(String name, int period, int phase, double budget) {
    if (period < 1 || phase < 0 || phase >= period || !(budget > 0 && budget <= 1)) {
      throw new TopologyException(
          "The rate group " + name + " needs 0 <= phase < period and 0 < budget <= 1");
    }
    this.name = name;
    this.period = period;
    this.phase = phase;
    this.budget = budget;
  }

  /** Adds a component under its class's name: {@code WheelDriver} is {@code wheelDriver}. */
  public <C extends Component> C add(C component) {
    components.add(component);
    return component;
  }

  public <C extends Component> C add(String componentName, C component) {
    component.declared.name = componentName;
    return add(component);
  }

  /**
   * Adds a component that has no channels, and leaves the APIDs of later components' channels as
   * they are without it.
   */
  @Internal
  public <C extends Component> C addUnnumbered(C component) {
    if (!component.declared.channels.isEmpty()) {
      throw new TopologyException(component.declared.name + " has channels, so it needs a number");
    }
    component.declared.numbered = false;
    return add(component);
  }

  public String name() {
    return name;
  }

  /** In base cycles. */
  public int period() {
    return period;
  }

  /** The group runs in cycles whose number leaves this remainder. */
  public int phase() {
    return phase;
  }

  /** The share of one base cycle that the group may take. */
  public double budget() {
    return budget;
  }

  public List<String> componentNames() {
    return components.stream().map(component -> component.declared.name).toList();
  }
}
