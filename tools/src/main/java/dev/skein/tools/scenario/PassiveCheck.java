package dev.skein.tools.scenario;

import static dev.skein.gnc.control.tracking.LawChecks.threeFigures;

import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Section;
import dev.skein.gnc.configuration.ControlSettings;
import dev.skein.gnc.configuration.FlightConfiguration;
import dev.skein.gnc.control.GroundKnowledge;
import dev.skein.gnc.safety.DriftClearance;
import dev.skein.gnc.safety.PassiveSafety;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.Slot;
import dev.skein.hil.dynamics.Start;
import dev.skein.hil.setup.BenchConfiguration;
import dev.skein.sensors.formation.Member;
import java.util.List;
import java.util.function.Consumer;

/** Refuses a {@code passive_s} that the guard cannot keep, and warns of what stands in its way. */
record PassiveCheck(
    List<Section> spacecraft,
    BenchConfiguration bench,
    FlightConfiguration flight,
    GroundKnowledge ground,
    SlotPath path,
    Consumer<String> warnings) {

  void run() {
    if (seconds() == 0) {
      return;
    }
    refuseWhatCannotBePredicted();
    for (int craft = 1; flight.formation().hasFreeFlyer() && craft < spacecraft.size(); craft++) {
      start(craft);
      if (!flight.control().first().name().equals(ControlSettings.NO_LAW)) {
        slot(craft);
      }
    }
  }

  private void refuseWhatCannotBePredicted() {
    Section control = flight.control().first().section();
    double eccentricity = ground.eccentricity(bench.mu());
    if (eccentricity > GroundKnowledge.NEAR_CIRCULAR) {
      throw control.error(
          ControlSettings.PASSIVE,
          "predicts coasts for a circular orbit, and this one has an eccentricity of %s; keep that under %s, or leave this out"
              .formatted(threeFigures(eccentricity), GroundKnowledge.NEAR_CIRCULAR));
    }
    double longest = DriftClearance.MOST_ORBITS * 2 * Math.PI / ground.meanMotion(bench.mu());
    if (seconds() > longest) {
      throw control.error(
          ControlSettings.PASSIVE,
          "is over %s orbits; lower it to %s or less"
              .formatted(DriftClearance.MOST_ORBITS, (long) longest));
    }
  }

  private void start(int craft) {
    if (clearance(startOf(craft), startOf(0)) < 0) {
      warnings.accept(
          spacecraft
              .get(craft)
              .place()
              .say(
                  "is not passively safe at the start: "
                      + coastsIn(craft)
                      + ", so the guard must burn at once; start it elsewhere, or lower passive_s"));
    }
  }

  private void slot(int craft) {
    double least =
        path.samples().stream()
            .mapToDouble(at -> clearance(path.slot(craft, at.time()), path.slot(0, at.time())))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double needed = PassiveSafety.of(flight, craft).kick() / PassiveSafety.SLOT_SHARE;
    if (least >= needed) {
      return;
    }
    String problem =
        least < 0
            ? "is not passively safe: from there "
                + coastsIn(craft)
                + ", so the guard will keep it off its slot"
            : "is passively safe by only %s m/s, and it takes %s m/s to allow for a thruster that sticks open"
                .formatted(threeFigures(least), threeFigures(needed));
    Section section = spacecraft.get(craft);
    Key<?> key = section.has(Member.SLOT_ORBIT) ? Member.SLOT_ORBIT : Member.SLOT;
    warnings.accept(section.place(key).say(problem + "; move the slot, or lower passive_s"));
  }

  private String coastsIn(int craft) {
    return "%s would coast to within keep_out_m of %s"
        .formatted(flight.formation().member(craft).name(), flight.formation().member(0).name());
  }

  private double clearance(Slot craft, Slot freeFlyer) {
    return new DriftClearance()
        .find(
            craft.positionLvlh.subtract(freeFlyer.positionLvlh),
            craft.velocityLvlh.subtract(freeFlyer.velocityLvlh),
            ground.meanMotion(bench.mu()),
            PassiveSafety.kept(flight.control().keepOut().orElseThrow()),
            seconds());
  }

  private Slot startOf(int craft) {
    Start start = bench.starts().get(craft);
    Slot state = new Slot();
    Vec3 position = start.position().into(state.positionLvlh);
    Vec3 velocity = start.velocity().into(state.velocityLvlh);
    if (start.inertialPlace()) {
      FormationFrame frame = path.frame(0);
      position.subtract(frame.positionEci).rotateBack(frame.lvlhToEci);
      velocity.subtract(frame.velocityEci).rotateBack(frame.lvlhToEci);
      velocity.addCross(-1, frame.rateLvlh, position);
    }
    return state;
  }

  private double seconds() {
    return flight.control().passiveSeconds();
  }
}
