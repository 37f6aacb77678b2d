package dev.skein.tools.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.skein.tools.flight.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LawDigestTest {
  private static final Pattern DIGEST = Pattern.compile("\"digest\"\\s*:\\s*\"(\\w{64})\"");

  @TempDir Path folder;

  /** One flight takes every law in turn, with the guard on, so that one broker serves them all. */
  @Test
  void everyLawGivesOneDigestInMemoryAndOverMqtt() throws IOException {
    List<String> names = List.of("ring", "structure", "relay", "lqg");
    StringJoiner switches = new StringJoiner(", ", "commands: [", "]\n");
    for (int i = 0; i < names.size(); i++) {
      for (String craft : List.of("ref", "a", "b", "c")) {
        switches.add(
            "{at_s: %d, spacecraft: %s, command: switch-law, args: {law: %s}}"
                .formatted(30 + 30 * i, craft, names.get(i)));
      }
    }
    String control =
        "control: {law: none, keep_out_m: 20, alternatives: [{"
            + String.join("}, {", Triangle.LAWS)
            + "}]}\n";
    Path scenario =
        Files.writeString(folder.resolve("task.yaml"), Triangle.IN_ORBIT + control + switches);

    assertEquals(digest(scenario, "memory"), digest(scenario, "mqtt"));
  }

  private String digest(Path scenario, String link) throws IOException {
    Path out = folder.resolve(link);
    Cli.run(
            "run",
            scenario,
            "--link",
            link,
            "--out",
            out,
            "--set=duration_s=150",
            "--set=crosslink.loss=0.1",
            "--set=require={delta_v_mps: {min: 1}}")
        .assertStatus(0);
    return DIGEST
        .matcher(Files.readString(out.resolve("summary.json")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
