package dev.skein.fsw.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.fsw.settings.SettingsException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
  @ParameterizedTest
  @CsvSource({
    "tcp://localhost:1884, tcp://localhost:1884",
    "mqtt://localhost/, tcp://localhost:1883",
    "localhost:7, tcp://localhost:7",
    "MQTTS://localhost, ssl://localhost:8883",
    "tcp://mqtt_broker:1884, tcp://mqtt_broker:1884",
    "my_stack_broker_1, tcp://my_stack_broker_1:1883",
    "ssl://[::1], ssl://[::1]:8883",
    "tcp://[::1]:1883, tcp://[::1]:1883"
  })
  void readsTheUsualSpellingsOfBrokers(String typed, String url) {
    assertEquals(url, Broker.at(typed).url());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "tcp://",
        "http://localhost",
        "tcp://localhost:99999",
        "a b",
        "://x",
        "a_b:0",
        "a_b:x",
        "a_b:1:2",
        "tcp://:1",
        "tcp://a_b/c",
        "tcp://[x]"
      })
  void refusesOtherUrls(String typed) {
    assertThrows(SettingsException.class, () -> Broker.at(typed));
  }

  @Test
  void neverRepeatsPasswords() {
    String refusal =
        assertThrows(SettingsException.class, () -> Broker.at("tcp://me:hunter2@localhost"))
            .getMessage();
    String shown = Broker.at("localhost").with(new Credentials("me", "hunter2")).toString();
    assertFalse(refusal.contains("hunter2") || shown.contains("hunter2"));
  }

  @Test
  void keepsPlainNamesAndTellsChangedOnesApart() {
    assertEquals("skein/leo-square/a/input", Topics.of("leo-square").input("a"));
    assertNotEquals(Topics.of("a/b"), Topics.of("a+b"));
  }

  @Property(seed = "2")
  void anyNameMakesOneLevelWithNoWildcard(@ForAll String name) {
    assertTrue(Topics.of(name).root().matches("skein/[A-Za-z0-9._-]{1,73}"));
  }
}
