package dev.skein.hil.host;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.host.Onboard;
import dev.skein.fsw.host.Pacing;
import dev.skein.fsw.link.Broker;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * How a {@link Session} is to fly its plan.
 *
 * @param broker what joins the bench to the computers; with none, memory does
 * @param storage of each computer that runs in this process, by node; empty if they run elsewhere
 * @param realTimeFrom if present, the cycle at which real time begins; any before it are flown in
 *     memory at full speed, which needs the computers to be in this process
 */
@Internal
public record Setup(
    Optional<Broker> broker,
    List<Onboard.Storage> storage,
    OptionalLong realTimeFrom,
    Pacing pacing) {
  public boolean realtime() {
    return realTimeFrom.isPresent();
  }
}
