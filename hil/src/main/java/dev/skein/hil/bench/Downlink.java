package dev.skein.hil.bench;

import dev.skein.fsw.packet.Apids;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.hil.failure.FailureMonitor;
import dev.skein.hil.geometry.Vector;
import dev.skein.hil.scoring.Scorer;
import dev.skein.sensors.formation.Formation;
import dev.skein.sensors.report.LinkReport;
import dev.skein.sensors.report.PointingReport;
import dev.skein.sensors.report.SlotMotion;
import dev.skein.sensors.report.SlotReport;
import dev.skein.sensors.report.TargetReport;

/** Reads the telemetry in actuator frames, for the score and the observer. */
final class Downlink {
  private static final int CCSDS_HEADER_BYTES = 6;
  private final Formation formation;
  private final Scorer scorer;
  private final BenchObserver observer;
  private final FailureMonitor monitor;
  private final TargetReport target = new TargetReport();
  private final LinkReport link = new LinkReport();
  private final SlotReport slot = new SlotReport();
  private final SlotMotion motion = new SlotMotion();
  private final PointingReport pointing = new PointingReport();

  Downlink(Formation formation, Scorer scorer, BenchObserver observer, FailureMonitor monitor) {
    this.monitor = monitor;
    this.formation = formation;
    this.scorer = scorer;
    this.observer = observer;
  }

  /**
   * Takes the packet that a reader stands at. A NaN in a report spoils its metric, as it should.
   */
  void take(int craft, long cycle, FrameReader packet) {
    int apid = packet.apid();
    if (Apids.isPeerMessage(apid)) {
      scorer.countCrosslink(CCSDS_HEADER_BYTES + packet.dataLength());
    } else if (apid == TargetReport.KIND.apid() && packet.decodeAnyValues(target)) {
      scorer.judge(craft, cycle, target);
    } else if (apid == LinkReport.KIND.apid() && packet.decodeAnyValues(link)) {
      Vector error = scorer.judge(link);
      if (error != null) {
        observer.link(NavRow.of(formation, craft, link, error));
      }
    } else if (apid == SlotReport.KIND.apid() && packet.decode(slot)) {
      scorer.moveSlot(craft, cycle, slot);
    } else if (apid == SlotMotion.REPORT.apid() && packet.decode(motion)) {
      scorer.moveSlot(craft, cycle, motion);
    } else if (apid == PointingReport.KIND.apid() && packet.decode(pointing)) {
      scorer.point(craft, cycle, pointing);
    } else if (apid == EventPacket.KIND.apid()) {
      EventPacket event = new EventPacket();
      if (packet.decodeAnyValues(event)) {
        double time = formation.rate().time(cycle);
        monitor.hear(time, craft, event);
        observer.event(time, formation.member(craft).name(), event);
      }
    }
  }
}
