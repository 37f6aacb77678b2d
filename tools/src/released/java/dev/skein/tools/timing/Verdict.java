package dev.skein.tools.timing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.skein.fsw.timing.TimingVerdict;
import java.io.IOException;
import java.util.List;

/**
 * Whether a host kept time.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
public record Verdict(TimingReport report, HostFacts host, boolean prioritized) {
  public boolean passed() {
    return current().passed();
  }

  public List<String> failures() {
    return current().failures();
  }

  public List<String> hints() {
    return current().hints();
  }

  public void write(JsonGenerator json) throws IOException {
    current().write(json);
  }

  TimingVerdict current() {
    return new TimingVerdict(report.current(), host.current(), prioritized);
  }
}
