package dev.skein.tools.timing;

/**
 * What about this computer bears on its timing.
 *
 * @deprecated {@code skein timing} measures any application, and writes timing.json.
 */
@Deprecated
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
  public static HostFacts read() {
    var now = dev.skein.fsw.timing.HostFacts.read();
    return new HostFacts(
        now.processor(),
        now.cores(),
        now.system(),
        now.realTimeKernel(),
        now.governor(),
        now.clockSource(),
        now.load(),
        now.java(),
        now.collector());
  }

  dev.skein.fsw.timing.HostFacts current() {
    return new dev.skein.fsw.timing.HostFacts(
        processor, cores, system, realTimeKernel, governor, clockSource, load, java, collector);
  }
}
