package com.example.client;

import static com.example.client.Client.check;
import static com.example.client.Client.show;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.telemetry.CycleTiming;
import dev.skein.fsw.time.CycleRate;
import dev.skein.tools.timing.CollectorPauses;
import dev.skein.tools.timing.CycleStatistics;
import dev.skein.tools.timing.Distribution;
import dev.skein.tools.timing.ExecutionProfile;
import dev.skein.tools.timing.HostFacts;
import dev.skein.tools.timing.TimingReport;
import dev.skein.tools.timing.TimingTables;
import dev.skein.tools.timing.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** Timing's types, fed with fixed figures. */
final class Timing {
  private Timing() {}

  static void tryOn() throws IOException {
    CycleRate rate = new CycleRate(100);
    Topology.Builder topology = Topology.at(rate);
    topology
        .group("fast", 1, 0, 0.1)
        .add(
            "idle",
            new Component() {
              @Override
              protected void step(Cycle cycle) {}
            });
    CycleTiming timing = new CycleTiming();
    timing.inputFresh = true;
    timing.skipped = 1;
    timing.latenessNanos = 3_000_000;
    timing.executionNanos = 2_000_000;
    timing.heldNanos = 2_500_000;
    ExecutionProfile profile = new ExecutionProfile("a", topology.build());
    profile.componentRan(0, 1_900_000);
    profile.groupRan(0, 2_000_000, true);
    profile.cycleEnded(timing, 2_100_000);
    CycleStatistics statistics = new CycleStatistics("a");
    statistics.ran(timing);
    statistics.roundTrip(2_900_000, timing);
    Distribution pauses = Distribution.ofTimes();
    TimingReport report =
        new TimingReport(
            rate, List.of(statistics), List.of(profile), Distribution.ofTimes(), pauses);
    // A report sees what is recorded after it is made.
    statistics.missed(2);
    pauses.record(4_000_000);
    show("report", report.summary());
    show("of one", TimingReport.ofOne(rate, profile, pauses).summary());

    HostFacts host =
        new HostFacts("chip", 4, "Linux", false, "powersave", "tsc", 3, "17", "Serial");
    Verdict verdict = new Verdict(report, host, false);
    show("host", host);
    show("verdict", List.of(verdict.passed(), verdict.failures()));
    show("tables", TimingTables.of(verdict));
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      verdict.write(json);
    }
    show("as JSON", text);
    try (CollectorPauses collector = new CollectorPauses()) {
      check(
          "this host is measured",
          HostFacts.read().cores() > 0
              && TimingReport.ofOne(rate, profile, collector.soFar()).missedDeadlines() == 1);
    }
  }
}
