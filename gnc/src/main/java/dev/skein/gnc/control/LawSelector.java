package dev.skein.gnc.control;

import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Event;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.component.Output;
import dev.skein.fsw.component.PacketOutput;
import dev.skein.fsw.component.Topology;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.Engagement;
import dev.skein.gnc.signal.LawStatus;
import dev.skein.gnc.signal.Signals;
import dev.skein.sensors.report.TargetReport;
import java.util.ArrayList;
import java.util.List;

/** Passes on the demand of the selected law, if that is new and finite, and else coasts. */
public final class LawSelector extends Component {
  public final Output<Demand> demand = output("demand", Demand::new);
  public final Output<LawStatus> status = output("status", LawStatus::new);

  private final Input<Engagement> engagement = input("engagement", Engagement::new);
  private final PacketOutput<TargetReport> target = send(TargetReport.KIND);
  private final Event unusable =
      error("demand-unusable", "The {subject} law's demand is stale or not finite");
  private final List<Controller> controllers;
  private final List<Input<Demand>> candidates = new ArrayList<>();
  private final boolean freeFlying;
  private final int failureLimit;
  private int failures;

  /** The controllers must already be in a rate group, ahead of this. */
  public LawSelector(Craft craft, List<Controller> controllers) {
    this.controllers = List.copyOf(controllers);
    controllers.forEach(controller -> candidates.add(input(controller.law, Demand::new)));
    freeFlying = craft.member().freeFlying();
    failureLimit = Math.max(2, craft.rate().roughly(1));
  }

  /** Wires the controllers too. */
  public void connect(Topology.Builder topology, Signals signals) {
    topology.connect(signals.engagement(), engagement);
    for (int i = 0; i < controllers.size(); i++) {
      controllers.get(i).connect(topology, signals);
      topology.connect(controllers.get(i).demand, candidates.get(i));
    }
  }

  @Override
  protected void step(Cycle cycle) {
    Demand result = demand.write();
    result.coast();
    String law = engagement.latest().law;
    if (law.equals(ControlSettings.NO_LAW)) {
      result.steering = Demand.Steering.FREE;
      failures = 0;
    }
    for (int i = 0; i < controllers.size(); i++) {
      if (controllers.get(i).law.equals(law)) {
        select(candidates.get(i), law, result);
      }
    }
    status.write().failing = failures >= failureLimit;
    if (result.hasTarget) {
      target.packet().positionLvlh.set(result.targetLvlh);
      target.send();
    }
  }

  private void select(Input<Demand> candidate, String law, Demand result) {
    if (!candidate.isFresh() || !candidate.latest().isFinite()) {
      failures++;
      unusable.raise(law);
      return;
    }
    failures = 0;
    result.set(candidate.latest());
    if (freeFlying) {
      result.accelerationLvlh.zero();
      result.impulseLvlh.zero();
      result.translating = false;
    }
  }
}
