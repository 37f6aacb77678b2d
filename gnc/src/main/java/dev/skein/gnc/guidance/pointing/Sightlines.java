package dev.skein.gnc.guidance.pointing;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.component.Input;
import dev.skein.fsw.math.Vec3;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.dynamics.Sun;
import dev.skein.gnc.signal.FormationFrame;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.LinkEstimates;
import dev.skein.gnc.signal.OwnState;
import dev.skein.sensors.formation.Aim;
import org.jspecify.annotations.Nullable;

/** Finds where an aim's target lies from this craft, by what navigation knows. */
@Internal
public final class Sightlines {
  private final Craft craft;
  private final Input<FormationFrame> frame;
  private final Input<OwnState> state;
  private final Input<LinkEstimates> links;
  private final @Nullable Sun sun;
  private final Vec3 ownEci = new Vec3();
  private final Vec3 ownVelocityEci = new Vec3();

  public Sightlines(
      Craft craft, Input<FormationFrame> frame, Input<OwnState> state, Input<LinkEstimates> links) {
    this.craft = craft;
    this.frame = frame;
    this.state = state;
    this.links = links;
    sun = craft.configuration().epoch().map(Sun::new).orElse(null);
  }

  /** Only a tracker in deep space can see the free flyer anywhere else. */
  static boolean isAtOrigin(Craft craft, int other) {
    return craft.formation().member(other).freeFlying()
        && (craft.configuration().inOrbit() || craft.formation().usesAff());
  }

  /** Whether navigation knows where another craft is now. */
  boolean sees(int other) {
    return link(other) != null || (isAtOrigin(craft, other) && state.latest().valid);
  }

  /** Returns false if the target cannot be found now. */
  boolean find(Aim aim, double time, Sightline result) {
    Vec3 vector = result.unitEci.zero();
    Vec3 change = result.changeEci.zero();
    locateSelf();
    switch (aim.target()) {
      case SUN -> {
        if (sun != null) {
          sun.at(time, vector, change);
          vector.subtract(ownEci);
          change.subtract(ownVelocityEci);
        }
      }
      case NADIR -> {
        vector.subtract(ownEci);
        change.subtract(ownVelocityEci);
      }
      case VELOCITY -> {
        vector.set(ownVelocityEci);
        craft.configuration().gravity().acceleration(ownEci, change);
      }
      case INERTIAL -> vector.set(aim.directionEci());
      case CRAFT -> locate(aim.craft(), time, result);
      case NONE -> {}
    }
    return result.normalize();
  }

  /** Until relative navigation has a state, the origin stands in for the craft. */
  private void locateSelf() {
    OwnState relative = state.latest();
    ownEci.set(relative.positionLvlh).scale(relative.valid ? 1 : 0);
    ownVelocityEci.set(relative.velocityLvlh).scale(relative.valid ? 1 : 0);
    toEci(ownEci, ownVelocityEci);
    ownEci.add(frame.latest().positionEci);
    ownVelocityEci.add(frame.latest().velocityEci);
  }

  private void locate(int other, double time, Sightline result) {
    LinkEstimate link = link(other);
    if (link != null) {
      double age = time - craft.rate().time(link.epochCycle);
      result.unitEci.set(link.positionLvlh).addScaled(age, link.velocityLvlh);
      result.changeEci.set(link.velocityLvlh);
    } else if (sees(other)) {
      result.unitEci.subtract(state.latest().positionLvlh);
      result.changeEci.subtract(state.latest().velocityLvlh);
    }
    toEci(result.unitEci, result.changeEci);
  }

  private @Nullable LinkEstimate link(int other) {
    int index = craft.neighbourIndex(other);
    return index >= 0 && links.latest().get(index).valid ? links.latest().get(index) : null;
  }

  private void toEci(Vec3 position, Vec3 velocity) {
    FormationFrame lvlh = frame.latest();
    velocity.addCross(1, lvlh.rateLvlh, position).rotate(lvlh.lvlhToEci);
    position.rotate(lvlh.lvlhToEci);
  }
}
