package dev.skein.hil.host;

import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.realtime.Inbox;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.telemetry.Severity;
import dev.skein.fsw.time.Clock;
import dev.skein.fsw.time.CycleRate;
import dev.skein.fsw.timing.CycleStatistics;
import dev.skein.fsw.uplink.CommandQueue;
import java.util.Optional;

/** A port in real time: it holds each output to its deadline, and keeps the account of misses. */
final class TimedPort {
  private static final int UNANSWERED_SECONDS = 5;

  /** After so many misses in a row, the round trips so far are judged. */
  private static final int MISSES_TO_JUDGE = 20;

  private final Rig rig;
  private final Port port;
  private final Clock clock;
  private final long firstCycle;
  private final int cyclesInSecond;
  private final Inbox inbox;
  private final CommandQueue commands;
  private final CycleStatistics statistics;
  private final CycleTiming timing = new CycleTiming();
  private final FrameReader reader = new FrameReader();
  private final Frame empty = new Frame();

  /** When recent inputs left, by cycle, so that a late answer's latency is known too. */
  private final long[] sentAt = new long[1024];

  /** Of the output that arrived last, which may be waiting for its turn. */
  private boolean answeredItsInput;

  private long missedInRow;
  private long quietUntil;
  private boolean toldOfLatency;
  private long settled;
  private long unansweredCycles;

  TimedPort(Rig rig, Port port, Clock clock) {
    this.rig = rig;
    this.port = port;
    this.clock = clock;
    CycleRate rate = rig.plan().rate();
    firstCycle = rig.cycle();
    cyclesInSecond = rate.roughly(1);
    inbox = new Inbox(port.link(), firstCycle, rate.delayCycles(), this::arrived);
    commands = rig.commands(port.node());
    statistics = new CycleStatistics(port.name());
  }

  void countDown(long cycle) {
    inbox.take(cycle - rig.plan().rate().delayCycles(), 0);
    empty.clear(Frame.INPUT, port.node(), rig.runId(), cycle);
    port.link().send(empty);
  }

  /** Sends the input just sensed, unless its time has already passed. */
  void dispatch(boolean inTime) {
    watchCommands();
    if (inTime) {
      sentAt[slot(rig.cycle())] = clock.nanos();
      port.sendInput();
    }
  }

  /** With no output, the plant gets no command from this node. */
  void collect(long cycle) {
    boolean came = inbox.take(cycle, 0);
    if (came) {
      port.accept(inbox.frame());
    }
    if (came && answeredItsInput) {
      met(cycle);
    } else {
      missed(cycle, came ? "its input came too late" : "no output came in time");
    }
  }

  /** Call it when the run has ended. */
  void finish() {
    statistics.slowLink(rig.plan().rate()).ifPresent(rig.findings()::warn);
  }

  CycleStatistics statistics() {
    return statistics;
  }

  private void watchCommands() {
    boolean stuck = commands.size() > 0 && commands.settled() == settled;
    settled = commands.settled();
    unansweredCycles = stuck ? unansweredCycles + 1 : 0;
    if (unansweredCycles == (long) UNANSWERED_SECONDS * cyclesInSecond) {
      String text =
          "No command has been answered for "
              + UNANSWERED_SECONDS
              + " s; still sending "
              + commands.size();
      warn(rig.cycle(), "command-unanswered", text);
    }
  }

  private void met(long cycle) {
    if (missedInRow >= cyclesInSecond) {
      String text = "In step again after " + missedInRow + " missed cycles";
      rig.report(port.node(), cycle, Severity.INFO, "computer-back", text);
    }
    missedInRow = 0;
  }

  private void missed(long cycle, String why) {
    statistics.missed(1);
    if (missedInRow++ == 0 && cycle >= quietUntil) {
      quietUntil = cycle + cyclesInSecond;
      warn(cycle, "deadline-missed", "Missed cycle " + cycle + ": " + why);
    }
    if (!toldOfLatency && missedInRow % MISSES_TO_JUDGE == 0) {
      Optional<String> advice = statistics.slowLink(rig.plan().rate());
      advice.ifPresent(text -> warn(cycle, "link-too-slow", text));
      toldOfLatency = advice.isPresent();
    }
  }

  /** A late frame moves nothing, but its timing, answers and events are still news. */
  private void arrived(Frame output, long arrivalNanos, boolean inTime) {
    long cycle = output.cycle();
    if (cycle < firstCycle || cycle > rig.cycle()) {
      return;
    }
    commands.takeAnswers(output);
    // A stand-in computer need not send its timing.
    answeredItsInput = true;
    for (reader.start(output); reader.next(); ) {
      if (reader.apid() == CycleTiming.KIND.apid() && reader.decode(timing)) {
        statistics.ran(timing);
        answeredItsInput = timing.inputFresh;
        if (timing.inputFresh && rig.cycle() - cycle < sentAt.length) {
          statistics.roundTrip(arrivalNanos - sentAt[slot(cycle)], timing);
        }
      } else if (!inTime && reader.apid() == EventPacket.KIND.apid()) {
        rig.hear(port.node(), reader);
      }
    }
  }

  private void warn(long cycle, String name, String text) {
    rig.report(port.node(), cycle, Severity.WARNING, name, text);
  }

  private int slot(long cycle) {
    return (int) (cycle % sentAt.length);
  }
}
