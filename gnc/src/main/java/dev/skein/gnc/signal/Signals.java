package dev.skein.gnc.signal;

import dev.skein.fsw.component.Output;
import dev.skein.sensors.crosslink.Neighbours;
import dev.skein.sensors.driver.Isolation;
import dev.skein.sensors.thruster.CommandedThrust;

/** The outputs that one part of a flight computer offers the others, for wiring. */
public record Signals(
    Output<Isolation> isolation,
    Output<Neighbours> neighbours,
    Output<AttitudeEstimate> attitude,
    Output<FormationFrame> frame,
    Output<LinkEstimates> links,
    Output<OwnState> state,
    Output<Slots> slots,
    Output<Engagement> engagement,
    Output<Demand> demand,
    Output<CommandedThrust> thrust,
    Output<ActuatorStatus> actuators) {}
