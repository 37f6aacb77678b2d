package dev.skein.fsw.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.api.Internal;
import dev.skein.fsw.json.JsonText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Whether a host kept time: no deadline was missed, and each rate group kept its budget at p99.
 *
 * @param prioritized whether the executives ran with real-time priority
 */
@Internal
public record TimingVerdict(TimingReport report, HostFacts host, boolean prioritized) {
  /** A delay of this share of a period uses up the margin on either side of a cycle. */
  private static final double MARGIN = 0.25;

  public boolean passed() {
    return failures().isEmpty();
  }

  public List<String> failures() {
    List<String> failures = new ArrayList<>();
    if (report.missedDeadlines() > 0) {
      failures.add(report.missedDeadlines() + " deadlines were missed");
    }
    for (ExecutionProfile profile : report.profiles()) {
      for (ExecutionProfile.Group group : profile.groups) {
        if (group.isOverBudget()) {
          failures.add(profile.node() + "'s " + group.whole().name() + " is over its budget");
        }
      }
    }
    return failures;
  }

  /** What to try on a host that failed, by what was measured on it. */
  public List<String> hints() {
    if (passed()) {
      return List.of();
    }
    double margin = MARGIN * report.rate().period() * 1e6;
    List<String> hints = new ArrayList<>();
    report.computers().stream()
        .flatMap(computer -> computer.slowLink(report.rate()).stream())
        .forEach(advice -> hints.add(advice + "."));
    if (!prioritized) {
      hints.add("Run with real-time priority: grant CAP_SYS_NICE, and leave --priority above 0.");
    }
    if (host.load() > host.cores() / 2.0) {
      hints.add("The host was busy before the run: stop other work.");
    }
    if (report.computers().size() >= host.cores()) {
      hints.add("The bench and every computer share too few cores: give each its own host.");
    }
    if (Math.max(report.lateness().worst(), report.benchLateness().worst()) > margin) {
      hints.add(
          "Threads woke late: try --spin-us 200 and --cpu with an isolated core"
              + (host.realTimeKernel() ? "." : ", and a PREEMPT_RT kernel on real hardware."));
    }
    if (!List.of("performance", HostFacts.UNKNOWN).contains(host.governor())) {
      hints.add("Set the frequency governor, now " + host.governor() + ", to performance.");
    }
    if (report.collectorPauses().worst() > margin) {
      hints.add("The collector paused for too long: set SKEIN_JAVA_OPTIONS=-XX:+UseZGC.");
    }
    if (report.latency().worst() > margin) {
      hints.add("Frames were slow: use Mosquitto with set_tcp_nodelay true, on a wired network.");
    }
    hints.add("Or lower --rate-hz.");
    return hints;
  }

  public void write(JsonGenerator json) throws IOException {
    json.writeBooleanField("passed", passed());
    JsonText.texts(json, "failures", failures());
    JsonText.texts(json, "hints", hints());
    json.writeObjectFieldStart("host");
    for (Map.Entry<String, String> fact : host.byName().entrySet()) {
      json.writeStringField(fact.getKey(), fact.getValue());
    }
    json.writeBooleanField("real_time_priority", prioritized);
    json.writeEndObject();
    report.write(json);
  }
}
