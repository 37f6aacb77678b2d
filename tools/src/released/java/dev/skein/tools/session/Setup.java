package dev.skein.tools.session;

import dev.skein.fsw.link.Broker;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How a {@link Session} is to fly its scenario.
 *
 * @deprecated {@code skein run} and {@code skein bench} fly any application.
 */
@Deprecated
public record Setup(
    Optional<Broker> broker,
    List<Onboard.Storage> storage,
    OptionalLong realTimeFrom,
    Pacing pacing) {
  public boolean realtime() {
    return realTimeFrom.isPresent();
  }

  dev.skein.hil.host.Setup current() {
    return new dev.skein.hil.host.Setup(
        broker,
        storage.stream().map(Onboard.Storage::current).toList(),
        realTimeFrom,
        pacing.current());
  }
}
