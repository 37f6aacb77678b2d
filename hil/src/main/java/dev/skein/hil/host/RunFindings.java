package dev.skein.hil.host;

import dev.skein.fsw.packet.PacketKind;
import dev.skein.fsw.port.DeviceBytes;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.verdict.ErrorEvents;
import dev.skein.fsw.verdict.Failure;
import dev.skein.fsw.verdict.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers a run's failures and warnings. Any thread may add a warning. */
final class RunFindings {
  /** A plant that fails in every cycle must not fill the memory. */
  private static final int MOST_ITEMS = 100_000;

  private final List<Failure> failures = new ArrayList<>();
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Set<List<String>> failed = new HashSet<>();
  private final Set<String> kinds = new HashSet<>();
  private final BitSet[] untaken;
  private final ErrorEvents errors = new ErrorEvents();
  private final RunPlan plan;

  RunFindings(RunPlan plan) {
    this.plan = plan;
    untaken = new BitSet[plan.nodes().size()];
    Arrays.setAll(untaken, node -> new BitSet());
  }

  void warn(String warning) {
    if (warnings.size() < MOST_ITEMS) {
      warnings.add(warning);
    }
  }

  void fail(Failure failure) {
    // A flood of an allowed kind must not hide a kind that fails the run.
    if (kinds.add(failure.kind()) || failures.size() < MOST_ITEMS) {
      failures.add(failure);
    }
  }

  /** Whether this is the node's first failure of its kind. */
  boolean isFirst(String node, String kind) {
    return failed.add(List.of(node, kind));
  }

  void hear(double time, String node, EventPacket event) {
    errors.hear(time, node, event);
  }

  void noDeviceTook(int node, int apid) {
    if (!untaken[node].get(apid)) {
      untaken[node].set(apid);
      boolean deviceBytes = apid == DeviceBytes.TO_DEVICE;
      if (deviceBytes && !plan.peripherals().apply(node).isEmpty()) {
        return;
      }
      String name =
          plan.program()
              .dictionary(node)
              .packet(apid)
              .map(PacketKind::name)
              .orElse(deviceBytes ? "to-device" : "?");
      warn(
          "No device on the bench takes the actuator packet %s (APID 0x%03X) that %s sends, so it does nothing"
              .formatted(Spelling.quote(name), apid, plan.nodes().get(node)));
    }
  }

  void unanswered(int node, int commands) {
    if (commands > 0) {
      warn(
          "%s had not answered %s when the run ended, and may never have run %s"
              .formatted(
                  plan.nodes().get(node),
                  commands == 1 ? "1 command" : commands + " commands",
                  commands == 1 ? "it" : "them"));
    }
  }

  Verdict verdict() {
    return new Verdict(failures, plan.warnings(), plan.allowed())
        .withWarnings(List.copyOf(warnings))
        .withWarnings(errors.warnings());
  }
}
