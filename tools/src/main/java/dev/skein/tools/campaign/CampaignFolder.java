package dev.skein.tools.campaign;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.settings.Keys;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.SettingsException;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.yaml.YamlReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A campaign's place on disk, from its first run, through any interruptions, to its report. */
public final class CampaignFolder implements Closeable {
  private static final List<String> RESULTS =
      List.of(
          Campaign.SCENARIO_FILE,
          RunsFile.NAME,
          StatisticsFile.NAME,
          RepeatCommands.FILE,
          CampaignPage.FILE);

  private final OutputFolder output;
  private final Campaign campaign;
  private final int runs;
  private final Journal journal;

  private CampaignFolder(OutputFolder output, Campaign campaign, int runs, Journal journal) {
    this.output = output;
    this.campaign = campaign;
    this.runs = runs;
    this.journal = journal;
  }

  public static boolean holdsCampaign(Path folder) {
    return Files.isRegularFile(folder.resolve(Journal.FILE));
  }

  /** A campaign writes its own copy of the scenario, which must not land on the user's. */
  public static void refuseToReplace(Path scenario, Path folder) throws IOException {
    Path copy = folder.resolve(Campaign.SCENARIO_FILE);
    if (Files.exists(copy) && Files.isSameFile(copy, scenario)) {
      throw new Place(copy.toString(), 0, "")
          .error("would be replaced by the campaign's copy of it; choose another --out");
    }
  }

  /** Takes up what the folder holds of this campaign, unless told to begin {@code afresh}. */
  public static CampaignFolder open(Path folder, Campaign campaign, int runs, boolean afresh)
      throws IOException {
    return open(OutputFolder.open(folder, Author.CAMPAIGN), campaign, runs, afresh, true);
  }

  /** As the command does it, which refuses a folder with other files in it unless forced. */
  @Internal
  public static CampaignFolder open(OutputFolder output, Campaign campaign, int runs, boolean force)
      throws IOException {
    return open(output, campaign, runs, force, force);
  }

  private static CampaignFolder open(
      OutputFolder output, Campaign campaign, int runs, boolean afresh, boolean mayHoldFiles)
      throws IOException {
    Closeable opened = output;
    try {
      recogniseScenario(output, campaign);
      boolean resumed = !afresh && holdsCampaign(output.path());
      if (!resumed) {
        output.renew(List.of(Journal.FILE), mayHoldFiles);
      }
      Journal journal = new Journal(resumed ? output.path() : output.drafts());
      CampaignFolder folder = new CampaignFolder(output, campaign, runs, journal);
      opened = folder;
      folder.prepare(resumed);
      return folder;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  /** Where no manifest lists a campaign's scenario, the journal's first line has its hash. */
  private static void recogniseScenario(OutputFolder output, Campaign campaign) throws IOException {
    Path copy = output.path().resolve(Campaign.SCENARIO_FILE);
    if (!holdsCampaign(output.path())
        || !Files.isRegularFile(copy)
        || output.authorOf(Campaign.SCENARIO_FILE).isPresent()) {
      return;
    }
    List<Path> files;
    try {
      files = NamedFiles.in(Keys.asMapping(YamlReader.read(copy, warning -> {})));
    } catch (SettingsException notAsWritten) {
      return;
    }
    String text = new String(Files.readAllBytes(copy), StandardCharsets.UTF_8);
    for (List<Path> plugins : List.of(campaign.plugins(), List.<Path>of())) {
      if (Journal.isOf(output.path(), Fingerprints.of(text, files, plugins))) {
        output.recognise(Campaign.SCENARIO_FILE);
      }
    }
  }

  /** How many runs are still to be flown. */
  public int remaining() {
    return runs - journal.outcomes().size();
  }

  /**
   * Flies the remaining runs, {@code jobs} at a time. {@code progress} hears how many have ended.
   */
  public void fly(Engine engine, int jobs, LongConsumer progress) throws IOException {
    List<Integer> missing =
        IntStream.rangeClosed(1, runs)
            .boxed()
            .filter(run -> !journal.outcomes().containsKey(run))
            .toList();
    if (!missing.isEmpty()) {
      try (Engine.Pilot pilot = engine.start(campaign)) {
        Dispatcher.fly(pilot, missing, jobs, journal, progress);
      }
    }
  }

  /** Writes the results. Their repeat commands begin with {@code launcher}. */
  public Findings conclude(String launcher) throws IOException {
    RepeatCommands commands =
        new RepeatCommands(launcher, output.path().resolve(Campaign.SCENARIO_FILE), campaign);
    Findings findings = new Findings(campaign, List.copyOf(journal.outcomes().values()), commands);
    Path folder = output.drafts();
    RunsFile.write(folder, findings);
    commands.write(folder, runs);
    StatisticsFile.write(folder, findings);
    CampaignPage.write(folder, findings);
    output.publish();
    return findings;
  }

  @Override
  public void close() throws IOException {
    try (output) {
      journal.close();
    }
  }

  private void prepare(boolean resumed) throws IOException {
    String build = Fingerprints.ofBuild();
    journal.resume(Fingerprints.of(campaign), build);
    if (!journal.outcomes().tailMap(runs + 1).isEmpty()) {
      throw journal.refusal(
          "holds runs up to "
              + journal.outcomes().lastKey()
              + ", which is more than --runs asks for");
    }
    if (build.isEmpty() || !build.equals(journal.build())) {
      checkOneRun();
    }
    output.reserve(RESULTS, true);
    if (resumed) {
      output.resume(Journal.FILE);
    }
    Files.writeString(output.drafts().resolve(Campaign.SCENARIO_FILE), campaign.scenario());
    output.begin(Journal.FILE::equals);
  }

  /** Another build may carry on, if it flies as the first one did. */
  private void checkOneRun() {
    Optional<RunOutcome> earlier =
        journal.outcomes().values().stream().filter(outcome -> !outcome.crashed()).findFirst();
    if (earlier.isEmpty()) {
      return;
    }
    RunOutcome again = campaign.fly(earlier.get().run());
    if (!again.repeats(earlier.get())) {
      throw journal.refusal(
          "was begun by a Skein that flies run "
              + earlier.get().run()
              + " differently from this one");
    }
    // Once one run is known to have a failure, a pass that never looked for any is worth nothing.
    if (!again.failures().isEmpty()
        || journal.outcomes().values().stream().anyMatch(run -> !run.failures().isEmpty())) {
      journal.forgetUnchecked();
    }
  }
}
