package dev.skein.tools.campaign;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.skein.fsw.json.JsonInput;
import dev.skein.fsw.settings.Key;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Section;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.output.OutputFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The runs that have ended, on disk: a line of JSON that names the campaign, then one for each run.
 * It is only ever added to, so a process that is killed leaves at worst half a line.
 */
final class Journal implements Closeable {
  static final String FILE = OutputFolder.JOURNAL;
  static final int FORMAT = 2;

  private static final long MAX_BYTES = 1 << 30;
  private static final int HEADER_BYTES = 256;
  private static final String REMEDY = "choose another --out, or add --force to start afresh";

  private static final Key<Integer> ITS_FORMAT =
      Key.of("format", Type.integer(0, Integer.MAX_VALUE), "").byDefault(0);
  private static final Key<String> CAMPAIGN = Key.of("campaign", Type.TEXT, "").byDefault("");
  private static final Key<String> BUILD = Key.of("build", Type.TEXT, "").byDefault("");

  private final Path file;
  private final FileChannel channel;
  private final SortedMap<Integer, RunOutcome> outcomes = new TreeMap<>();
  private String build = "";

  /** Opens or makes the file. */
  Journal(Path folder) throws IOException {
    file = folder.resolve(FILE);
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Whether the journal in a folder begins with this campaign's fingerprint. */
  static boolean isOf(Path folder, String campaign) throws IOException {
    try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
      return new String(in.readNBytes(HEADER_BYTES), StandardCharsets.UTF_8).contains(campaign);
    }
  }

  /** Takes up the runs that are there, if they are this campaign's. */
  void resume(String campaign, String runningBuild) throws IOException {
    if (channel.size() > MAX_BYTES) {
      throw atLine(0).error("is over the limit of " + MAX_BYTES + " bytes; " + REMEDY);
    }
    byte[] bytes = Channels.newInputStream(channel).readAllBytes();
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    List<String> lines = new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (i == 0) {
        readHeader(lines.get(i), campaign);
      } else {
        readRun(lines.get(i), atLine(i + 1));
      }
    }
    channel.truncate(whole);
    if (lines.isEmpty()) {
      build = runningBuild;
      append(
          "{\"format\":"
              + FORMAT
              + ",\"campaign\":\""
              + campaign
              + "\",\"build\":\""
              + build
              + "\"}");
    }
  }

  /** The fingerprint of the Skein that began it. */
  String build() {
    return build;
  }

  /** By run number. */
  SortedMap<Integer, RunOutcome> outcomes() {
    return Collections.unmodifiableSortedMap(outcomes);
  }

  void add(RunOutcome outcome) throws IOException {
    append(outcome.toJson());
    outcomes.put(outcome.run(), outcome);
  }

  /** Those runs count as not flown, and their new lines take the place of the old. */
  void forgetUnchecked() {
    outcomes.values().removeIf(RunOutcome::unchecked);
  }

  SettingsException refusal(String problem) {
    return atLine(0).error(problem + "; " + REMEDY);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void readHeader(String line, String campaign) throws IOException {
    int format;
    String itsCampaign;
    try {
      Section header = JsonInput.parse(line, FILE);
      format = header.get(ITS_FORMAT);
      itsCampaign = header.get(CAMPAIGN);
      build = header.get(BUILD);
    } catch (SettingsException e) {
      throw damaged(atLine(1));
    }
    if (format > FORMAT) {
      throw atLine(1).error("is newer than this Skein, which reads formats 1 and 2; upgrade Skein");
    }
    if (!itsCampaign.equals(campaign)) {
      throw refusal(
          "belongs to a different campaign: the scenario, seed, settings, files or plugins differ");
    }
  }

  private void readRun(String line, Place place) {
    RunOutcome outcome;
    try {
      outcome = RunOutcome.parse(line);
    } catch (JsonProcessingException e) {
      throw damaged(place);
    }
    RunOutcome earlier = outcomes.put(outcome.run(), outcome);
    if (outcome.run() < 1 || (earlier != null && !earlier.unchecked())) {
      throw damaged(place);
    }
  }

  private static SettingsException damaged(Place place) {
    return place.error(
        place.line() == 1
            ? "is not a campaign's journal; move it away, or choose another --out"
            : "is damaged; delete this line, and its run will be flown again");
  }

  private void append(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(false);
    } catch (IOException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  private Place atLine(int line) {
    return new Place(file.toString(), line, "");
  }
}
