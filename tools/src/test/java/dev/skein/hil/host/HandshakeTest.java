package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.handshake.Hello;
import dev.skein.fsw.handshake.RunAnnouncement;
import dev.skein.fsw.handshake.Terms;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.tools.flight.Flights;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandshakeTest {
  private static final String RUN = "00000000000000ff";

  private final List<String> notices = new ArrayList<>();
  private long millis;
  private final Roster roster =
      new Roster(RUN, List.of("a"), () -> millis * 1_000_000, notices::add);

  @Test
  void newcomerTakesOverOnlyFromSilentHolder() {
    hello(0, "first");
    hello(100, "second");
    hello(110, "first");
    hello(2000, "second");
    assertEquals(new RunAnnouncement.Seat("a", "first", true, List.of()), roster.seats().get(0));
    hello(2200, "second");
    assertEquals("second", roster.seats().get(0).computer());
  }

  @Test
  void newcomerIsRefusedOnceTheHolderIsHeardAgain() {
    hello(0, "first");
    hello(100, "second");
    hello(500, "first");
    hello(9000, "second");
    assertEquals(
        new RunAnnouncement.Seat("a", "first", false, List.of("second")), roster.seats().get(0));
    assertEquals(List.of("Two computers claim a; the first keeps it"), notices);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "[]",
        "{\"format\": 1}",
        "{\"format\":1,\"run\":null,\"computer\":\"x\",\"mismatch\":\"\",\"leaving\":false}",
        "{\"format\":1,\"run\":\"other\",\"computer\":\"x\",\"mismatch\":\"\",\"leaving\":false}"
      })
  void malformedAndForeignMessagesSeatNobody(String text) {
    MqttConnection.Message message =
        new MqttConnection.Message("", text.getBytes(StandardCharsets.UTF_8), false);
    roster.heard(0, message);
    assertEquals(List.of("a"), roster.missing());
    assertEquals(Optional.empty(), RunAnnouncement.read(message));
  }

  @Test
  void anotherDictionaryIsNamedByItsPacket() {
    Terms own = Terms.of(Flights.shipped("quickstart").program());
    Map<String, String> changed = new TreeMap<>(own.dictionary());
    assertNotNull(changed.put("packet 512 thrusters", "0"));
    Terms bench = new Terms(own.cycleHz(), changed, own.configuration());
    assertTrue(
        own.differenceFrom(bench)
            .orElseThrow()
            .startsWith("the dictionary's packet 512 thrusters"));
  }

  @Test
  void whatOnlyTheBenchKnowsIsNoMismatch() {
    Terms bench = Terms.of(Flights.shipped("quickstart", "seed=9", "crosslink.loss=0.5").program());
    Terms own = Terms.of(Flights.shipped("quickstart", "control.start_s=3.0e1").program());
    assertEquals(Optional.empty(), own.differenceFrom(bench));
  }

  private void hello(long atMillis, String computer) {
    millis = atMillis;
    byte[] json = new Hello(RunAnnouncement.FORMAT, RUN, computer, "", false).toJson();
    roster.heard(0, new MqttConnection.Message("", json, false));
  }
}
