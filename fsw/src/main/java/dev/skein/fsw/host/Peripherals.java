package dev.skein.fsw.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.port.Peripheral;
import dev.skein.fsw.realtime.Station;
import java.util.ArrayList;
import java.util.List;

/** The real devices of the computers in this process, open from when they are added. */
@Internal
public final class Peripherals implements AutoCloseable {
  private final List<Peripheral> all = new ArrayList<>();

  /** Opens one computer's, to {@link Station#attach}. */
  public List<Peripheral> open(List<Peripheral.Opener> devices, Peripheral.Host host) {
    int first = all.size();
    devices.forEach(device -> all.add(device.open(host)));
    return List.copyOf(all.subList(first, all.size()));
  }

  public List<String> warnings() {
    return all.stream().flatMap(device -> device.warnings().stream()).toList();
  }

  @Override
  public void close() {
    all.forEach(Peripheral::close);
  }
}
