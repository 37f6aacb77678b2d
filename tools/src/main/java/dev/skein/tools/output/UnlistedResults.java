package dev.skein.tools.output;

import dev.skein.fsw.computer.OutputDigest;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.record.RecordingReader;
import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises results that are in no manifest, as Skein 0.1.0 wrote them or a copy leaves them. A
 * folder's files vouch for each other: the summary has each recording's digest, the report has the
 * scenario's text, and nothing is written after the summary but the report.
 */
final class UnlistedResults {
  private static final String SUMMARY = "summary.json";
  private static final String STATISTICS = "campaign.json";
  private static final String REPORT = "report.html";
  private static final String SCENARIO = "scenario";
  private static final String PAGE_DATA = "<script type=\"application/json\" id=\"data\">";
  private static final Pattern FORMATION_TABLE =
      Pattern.compile("(truth|score|nav|nav-error)\\.csv");
  private static final Pattern ROW = Pattern.compile("\\d[\\d.E-]*,.*");
  private static final long MAX_TEXT_BYTES = 32 << 20;

  /** Under a name that Skein never gives, a result is a copy that the user means to keep. */
  private static final Pattern OF_A_CRAFT =
      Pattern.compile("([\\w-]+)(\\.\\d+)?\\.(skr|summary\\.json)");

  /** A copy gives the files new times, in any order. */
  private static final long COPY_MILLIS = 60_000;

  private final Path folder;
  private final Set<String> listed;
  private final Map<String, Optional<Node>> parsed = new HashMap<>();

  /** What is {@code listed} vouches for nothing, as it may have been made from an edited file. */
  UnlistedResults(Path folder, Set<String> listed) {
    this.listed = Set.copyOf(listed);
    this.folder = folder;
  }

  /** Who wrote this file, if Skein did and there is no sign of a change. */
  Optional<Author> author(String name) throws IOException {
    if (!isFile(name)) {
      return Optional.empty();
    }
    Matcher own = OF_A_CRAFT.matcher(name);
    if (own.matches()) {
      String craft = own.group(1);
      return only(
          name.endsWith(SUMMARY) ? isSummaryOf(craft, name) : isRecordingOf(craft, name),
          Author.FLY);
    }
    if (isRunsTable(name)) {
      return only(precedes(name, SUMMARY) && isTable(name, "t_s,"), Author.RUN);
    }
    return switch (name) {
      case SUMMARY -> only(has(name, "digests"), has(name, "metrics") ? Author.RUN : Author.FLY);
      case "scenario.yaml" -> only(isReportedScenario(name), Author.RUN);
      case REPORT -> only(reportData().isPresent(), Author.REPORT);
      case "timing.json" -> only(has(name, "from_s"), Author.RUN);
      case STATISTICS -> only(has(name, "pass_rate"), Author.CAMPAIGN);
      case "runs.csv" ->
          only(precedes(name, STATISTICS) && isTable(name, "run,seed,digest,"), Author.CAMPAIGN);
      case "repeat.txt" ->
          only(
              precedes(name, STATISTICS)
                  && allLines(name, "", Pattern.compile(".+ run .+ --seed .+")),
              Author.CAMPAIGN);
      case OutputFolder.JOURNAL ->
          only(
              allLines(name, "{\"format\":1,\"campaign\":", Pattern.compile("\\{.*")),
              Author.CAMPAIGN);
      default -> Optional.empty();
    };
  }

  /** A summary that lists no tables is an older formation's. */
  private boolean isRunsTable(String name) throws IOException {
    if (name.equals("events.csv")) {
      return true;
    }
    if (at(json(SUMMARY), "tables").orElse(Node.Mapping.EMPTY) instanceof Node.Sequence tables) {
      return tables.items().stream()
          .flatMap(table -> textAt(Optional.of(table), "name").stream())
          .anyMatch(table -> name.equals(table + ".csv"));
    }
    return FORMATION_TABLE.matcher(name).matches();
  }

  private boolean isReportedScenario(String name) throws IOException {
    if (!precedes(name, SUMMARY)) {
      return false;
    }
    Optional<Node> data = reportData();
    String reported = textAt(data, SCENARIO, "text").orElse("");
    return textAt(data, SCENARIO, "textCut").equals(Optional.of("true"))
        ? text(name).startsWith(reported)
        : !reported.isEmpty() && text(name).equals(reported);
  }

  /** Whether {@code fly} wrote it, which knows no metrics. */
  private boolean isSummaryOf(String craft, String name) throws IOException {
    return at(json(name), "digests", craft).isPresent() && !has(name, "metrics");
  }

  private boolean isRecordingOf(String craft, String name) throws IOException {
    for (String summary : List.of(name.replaceFirst("skr$", SUMMARY), SUMMARY)) {
      Optional<String> digest = textAt(json(summary), "digests", craft);
      // Only a restarted fly numbers its recordings.
      boolean named = name.equals(craft + ".skr") || isSummaryOf(craft, summary);
      if (named && digest.isPresent() && precedes(name, summary)) {
        return digestOf(folder.resolve(name), craft).equals(digest);
      }
    }
    return false;
  }

  private static Optional<String> digestOf(Path recording, String craft) throws IOException {
    try (RecordingReader reader = RecordingReader.open(recording)) {
      OutputDigest digest = new OutputDigest();
      Frame frame = new Frame();
      while (reader.next(frame)) {
        if (frame.type() == Frame.OUTPUT) {
          digest.add(frame);
        }
      }
      boolean whole = reader.ending() == RecordingReader.Ending.COMPLETE;
      return only(whole && reader.header().computer().equals(craft), digest.hex());
    } catch (SettingsException notARecording) {
      return Optional.empty();
    }
  }

  private boolean isTable(String name, String header) throws IOException {
    return allLines(name, header, ROW);
  }

  /** Whether the first line has this start, and every other this form. */
  private boolean allLines(String name, String start, Pattern form) throws IOException {
    try (BufferedReader in =
        Files.newBufferedReader(folder.resolve(name), StandardCharsets.ISO_8859_1)) {
      String first = in.readLine();
      Pattern anyBytes = Pattern.compile(form.pattern(), Pattern.DOTALL);
      return first != null
          && first.startsWith(start)
          && in.lines().allMatch(anyBytes.asMatchPredicate());
    }
  }

  private boolean precedes(String name, String summary) throws IOException {
    return json(summary).isPresent() && time(name) <= time(summary) + COPY_MILLIS;
  }

  /** Without the plots, which are large. */
  private Optional<Node> reportData() throws IOException {
    String page = text(REPORT);
    int start = page.indexOf(PAGE_DATA);
    int end = page.indexOf("</script>", start);
    boolean ours = page.startsWith("<!DOCTYPE") && page.endsWith("</body>\n</html>\n");
    return ours && start >= 0 && end >= 0
        ? parse(page.substring(start + PAGE_DATA.length(), end), SCENARIO::equals)
        : Optional.empty();
  }

  /** Empty, unless it begins and ends as Skein's JSON files do. */
  private Optional<Node> json(String name) throws IOException {
    if (!parsed.containsKey(name)) {
      String text = text(name);
      boolean ours = text.startsWith("{\n  \"format\": 1,\n  \"name\"") && text.endsWith("\n}\n");
      parsed.put(name, ours ? parse(text, key -> true) : Optional.empty());
    }
    return parsed.getOrDefault(name, Optional.empty());
  }

  private boolean has(String name, String key) throws IOException {
    return at(json(name), key).isPresent();
  }

  private static Optional<Node> parse(String text, Predicate<String> wanted) throws IOException {
    try {
      return Optional.of(JsonInput.parse(text, "", wanted).node());
    } catch (SettingsException notJson) {
      return Optional.empty();
    }
  }

  private static Optional<Node> at(Optional<Node> root, String... path) {
    Optional<Node> node = root;
    for (String key : path) {
      node =
          node.flatMap(n -> n instanceof Node.Mapping object ? object.find(key) : Optional.empty());
    }
    return node;
  }

  private static Optional<String> textAt(Optional<Node> root, String... path) {
    return at(root, path).filter(Node.Scalar.class::isInstance).map(Type.TEXT::read);
  }

  private String text(String name) throws IOException {
    return isFile(name) && Files.size(folder.resolve(name)) <= MAX_TEXT_BYTES
        ? new String(Files.readAllBytes(folder.resolve(name)), StandardCharsets.UTF_8)
        : "";
  }

  private boolean isFile(String name) {
    return !listed.contains(name)
        && name.matches("[\\w-][\\w.-]*")
        && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
        && Files.isReadable(folder.resolve(name));
  }

  private long time(String name) throws IOException {
    return Files.getLastModifiedTime(folder.resolve(name)).toMillis();
  }

  private static <T> Optional<T> only(boolean condition, T value) {
    return condition ? Optional.of(value) : Optional.empty();
  }
}
