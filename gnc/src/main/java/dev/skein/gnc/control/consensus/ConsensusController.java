package dev.skein.gnc.control.consensus;

import dev.skein.fsw.component.Channel;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Parameter;
import dev.skein.fsw.math.Vec3;
import dev.skein.fsw.settings.Key;
import dev.skein.gnc.configuration.Craft;
import dev.skein.gnc.configuration.LawSettings;
import dev.skein.gnc.control.Controller;
import dev.skein.gnc.signal.Demand;
import dev.skein.gnc.signal.LinkEstimate;
import dev.skein.gnc.signal.Slot;
import java.util.Arrays;

/** Eq. 39: a bounded pull along each link, and a feed-forward that cancels the orbital terms. */
final class ConsensusController extends Controller {
  private final Parameter kp;
  private final Parameter kv;
  private final Channel linkError =
      channel("linkError", "m", "The worst link's distance from its slots");

  private final Craft craft;
  private final boolean planned;
  private final LinkFeedback[] feedback;
  private final DistributedObserver observer;
  private final Slot own = new Slot();
  private final Slot other = new Slot();
  private final Vec3 scratch = new Vec3();

  ConsensusController(Craft craft, LawSettings settings) {
    super(craft, settings);
    this.craft = craft;
    planned = craft.configuration().control().transfer().isPresent();
    kp = gain(ConsensusLaw.POSITION_GAIN, settings);
    kv = gain(ConsensusLaw.VELOCITY_GAIN, settings);
    observer =
        new DistributedObserver(
            craft, send(ObserverMessage.KIND), receive(ObserverMessage.KIND, 2 * craft.degree()));
    int period = ConsensusLaw.effectivePeriod(craft.formation(), settings);
    feedback =
        Arrays.stream(craft.neighbours())
            .mapToObj(
                j -> new LinkFeedback(j, craft.formation().links().weight(craft.self(), j), period))
            .toArray(LinkFeedback[]::new);
  }

  private Parameter gain(Key<Double> key, LawSettings settings) {
    double initial = settings.section().get(key);
    return parameter(key.name(), "m/s2", initial, 0, ConsensusLaw.LARGEST_GAIN, key.description());
  }

  @Override
  protected void engage(Cycle cycle) {
    for (LinkFeedback link : feedback) {
      link.forget();
    }
  }

  @Override
  protected void idle(Cycle cycle) {
    observer.step(cycle, links.latest());
  }

  @Override
  protected void control(Cycle cycle, Demand result) {
    if (craft.member().freeFlying()) {
      return;
    }
    observer.step(cycle, links.latest());
    result.hasTarget = true;
    result.targetLvlh.set(slots.latest().at(craft.self(), cycle.time(), own).positionLvlh);

    double thrustTime = cycle.time() + cycle.rate().delay();
    slots.latest().at(craft.self(), thrustTime, own);
    Vec3 position = observer.positionOr(state.latest().positionLvlh);
    frame.latest().freeAcceleration(position, own.velocityLvlh, scratch);
    result.accelerationLvlh.setDifference(own.accelerationLvlh, scratch);

    // A silent neighbour may be adrift, so it is not followed. If all are silent, the fault is
    // here.
    boolean[] silent = neighbours.latest().silent;
    boolean alone = neighbours.latest().allSilent();
    double worst = 0;
    for (int i = 0; i < feedback.length; i++) {
      LinkEstimate link = links.latest().get(i);
      if (feedback[i].isDue(link)
          && (alone || !silent[i])
          && slots.latest().isFollowed(feedback[i].neighbour)) {
        compare(feedback[i], link, cycle, thrustTime);
      }
      feedback[i].addTo(result.accelerationLvlh, cycle.number(), kp.get(), kv.get());
      worst = Math.max(worst, feedback[i].distance);
    }
    linkError.set(worst);
  }

  private void compare(LinkFeedback term, LinkEstimate link, Cycle cycle, double thrustTime) {
    double epoch = cycle.rate().time(link.epochCycle);
    double meanMotion = frame.latest().meanMotion;
    slots.latest().at(craft.self(), planned ? epoch : thrustTime, own);
    slots.latest().at(term.neighbour, planned ? epoch : thrustTime, other);
    if (planned) {
      term.compareAtEpoch(cycle.number(), link, meanMotion, thrustTime - epoch, own, other);
    } else {
      term.compare(cycle.number(), link, meanMotion, thrustTime - epoch, own, other);
    }
  }
}
