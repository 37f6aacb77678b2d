package dev.skein.fsw.timing;

import dev.skein.fsw.api.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What about this computer bears on its timing. What Linux does not tell is "unknown".
 *
 * @param load the mean number of runnable threads over the last minute
 */
@Internal
public record HostFacts(
    String processor,
    int cores,
    String system,
    boolean realTimeKernel,
    String governor,
    String clockSource,
    double load,
    String java,
    String collector) {
  static final String UNKNOWN = "unknown";

  public static HostFacts read() {
    return new HostFacts(
        firstLine("/proc/cpuinfo", "(model name|Model|Hardware)\\s*:.*")
            .replaceFirst("^[^:]*:\\s*", ""),
        Runtime.getRuntime().availableProcessors(),
        properties("os.name", "os.version", "os.arch"),
        !firstLine("/proc/version", ".*PREEMPT_RT.*").equals(UNKNOWN),
        firstLine("/sys/devices/system/cpu/cpu0/cpufreq/scaling_governor", ".+"),
        firstLine("/sys/devices/system/clocksource/clocksource0/current_clocksource", ".+"),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        properties("java.vm.name", "java.version"),
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(GarbageCollectorMXBean::getName)
            .collect(Collectors.joining(", ")));
  }

  public Map<String, String> byName() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("processor", processor);
    facts.put("cores", Integer.toString(cores));
    facts.put("system", system);
    facts.put("preempt_rt", realTimeKernel ? "yes" : "no");
    facts.put("governor", governor);
    facts.put("clock_source", clockSource);
    facts.put("load", load < 0 ? UNKNOWN : String.format(Locale.ROOT, "%.2f", load));
    facts.put("java", java);
    facts.put("collector", collector);
    return facts;
  }

  private static String properties(String... names) {
    return Arrays.stream(names).map(System::getProperty).collect(Collectors.joining(" "));
  }

  private static String firstLine(String file, String pattern) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines.filter(line -> line.matches(pattern)).findFirst().orElse(UNKNOWN);
    } catch (IOException | UncheckedIOException e) {
      return UNKNOWN;
    }
  }
}
