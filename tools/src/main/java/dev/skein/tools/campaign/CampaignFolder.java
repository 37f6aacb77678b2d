package dev.skein.tools.campaign;

import dev.skein.fsw.settings.Place;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** A campaign's place on disk, from its first run, through any interruptions, to its report. */
public final class CampaignFolder implements Closeable {
  private static final List<String> RESULTS =
      List.of(RunsFile.NAME, StatisticsFile.NAME, RepeatCommands.FILE, CampaignPage.FILE);

  private final Path folder;
  private final Campaign campaign;
  private final int runs;
  private final Journal journal;

  private CampaignFolder(Path folder, Campaign campaign, int runs, Journal journal) {
    this.folder = folder;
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
    CampaignFolder opened = new CampaignFolder(folder, campaign, runs, new Journal(folder));
    try {
      opened.prepare(afresh);
      return opened;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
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
        new RepeatCommands(launcher, folder.resolve(Campaign.SCENARIO_FILE), campaign);
    Findings findings = new Findings(campaign, List.copyOf(journal.outcomes().values()), commands);
    RunsFile.write(folder, findings);
    commands.write(folder, runs);
    StatisticsFile.write(folder, findings);
    CampaignPage.write(folder, findings);
    return findings;
  }

  @Override
  public void close() throws IOException {
    journal.close();
  }

  private void prepare(boolean afresh) throws IOException {
    if (afresh) {
      journal.clear();
      for (String result : RESULTS) {
        Files.deleteIfExists(folder.resolve(result));
      }
    }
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
    Files.writeString(folder.resolve(Campaign.SCENARIO_FILE), campaign.scenario());
  }

  /** Another build may carry on, if it flies as the first one did. */
  private void checkOneRun() {
    Optional<RunOutcome> earlier =
        journal.outcomes().values().stream().filter(outcome -> !outcome.crashed()).findFirst();
    if (earlier.isPresent() && !campaign.fly(earlier.get().run()).equals(earlier.get())) {
      throw journal.refusal(
          "was begun by a Skein that flies run "
              + earlier.get().run()
              + " differently from this one");
    }
  }
}
