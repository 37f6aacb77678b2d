package dev.skein.hil.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skein.tools.flight.Cli;
import dev.skein.tools.flight.Flights;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/board.md, with its paths moved under a scratch root and its broker to loopback. Only
 * a test run by root has Mosquitto change its user, as the real service does.
 */
@Timeout(300)
@Tag("slow")
class BoardPageTest {
  @TempDir Path root;

  private final int port = Fixtures.freePort();

  BoardPageTest() throws IOException {}

  @Test
  void unitFliesThroughTheBrokerThatThePageSetsUp() throws Exception {
    Path mosquitto = Mosquitto.findOrSkip();
    Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwxr-xr-x"));
    shell("mkdir -p etc/mosquitto/certs etc/mosquitto/conf.d board/state");
    shell(block("mosquitto_passwd"));
    Files.copy(Flights.ROOT.resolve("scripts/launch"), root.resolve("board/launch"));
    Files.copy(Fixtures.PAIR, root.resolve("board/quickstart.yaml"));
    shell("cp -p bench.pem login board; cd board; touch skein.jar\n" + block("jre-headless"));
    assertFalse(readableByAll(root.resolve("etc/skein/login")));
    assertFalse(readableByAll(root.resolve("etc/mosquitto/certs/bench.key")));
    // The unit has a user of its own.
    assertTrue(readableByAll(root.resolve("etc/skein/ca.pem")));
    assertTrue(Files.isExecutable(Path.of(unitCommand("a").get(0))));

    Path log = root.resolve("mosquitto.log");
    Process broker =
        new ProcessBuilder(mosquitto.toString(), "-c", root + "/etc/mosquitto/conf.d/skein.conf")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      List<CompletableFuture<Cli>> units = List.of(startUnit("a"), startUnit("b"));
      Cli bench =
          Cli.run(
              "bench",
              root.resolve("opt/skein/quickstart.yaml"),
              "--broker",
              "ssl://localhost:" + port,
              "--ca-file",
              root.resolve("bench.pem"),
              "--credentials",
              root.resolve("login"),
              "--out",
              root.resolve("out"));
      assertEquals(0, bench.status(), bench.err() + Files.readString(log));
      Fixtures.assertSays(bench.out(), Fixtures.inMemory(Fixtures.pair()).digest());
      units.forEach(unit -> unit.join().assertStatus(0));
    } finally {
      broker.destroy();
      broker.onExit().join();
    }
  }

  private CompletableFuture<Cli> startUnit(String craft) throws IOException {
    Object[] words = unitCommand(craft).stream().skip(1).toArray();
    return Fixtures.inBackground(() -> Cli.run(words));
  }

  /** Expands what systemd 247 does, so that a newer specifier would be left as it stands. */
  private List<String> unitCommand(String craft) throws IOException {
    String unit = block("ExecStart=").replace("\\\n", " ");
    Path credentials = Path.of(setting(unit, "LoadCredential=login:")).getParent();
    return List.of(
        setting(unit, "ExecStart=")
            .replace("%i", craft)
            .replace("%S", root.resolve("board/state").toString())
            .replace("${CREDENTIALS_DIRECTORY}", credentials.toString())
            .replace("--cpu 3", "--cpu 0")
            .replace("--wait 600", "--wait 60")
            .split(" +"));
  }

  private static String setting(String unit, String key) {
    return unit.lines()
        .filter(line -> line.startsWith(key))
        .findFirst()
        .orElseThrow()
        .substring(key.length());
  }

  /** The page's block of code that holds a word. */
  private String block(String word) throws IOException {
    String page = Files.readString(Flights.ROOT.resolve("docs/board.md"));
    String code =
        Pattern.compile("(?s)```\\w+\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .filter(text -> text.contains(word))
            .findFirst()
            .orElseThrow();
    return code.replaceAll("/(etc|opt)/", root + "/$1/")
        .replace("bench.example", "localhost")
        .replace("listener 8883", "listener " + port + " 127.0.0.1")
        .replace(":8883", ":" + port);
  }

  private void shell(String script) throws IOException, InterruptedException {
    boolean asRoot = System.getProperty("user.name").equals("root");
    String harmless =
        "apt-get() { :; }; systemctl() { :; }; umask 022\n"
            + (asRoot ? script : script.replace("-o mosquitto -g mosquitto", ""));
    Process bash =
        new ProcessBuilder("bash", "-euc", harmless)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, bash.waitFor(), said);
  }

  private static boolean readableByAll(Path file) throws IOException {
    return Files.getPosixFilePermissions(file).contains(PosixFilePermission.OTHERS_READ);
  }
}
