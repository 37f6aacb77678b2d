package dev.skein.tools.cli;

import dev.skein.fsw.settings.Node;
import dev.skein.fsw.settings.Place;
import dev.skein.fsw.settings.Type;
import dev.skein.tools.campaign.Campaign;
import dev.skein.tools.campaign.CampaignFolder;
import dev.skein.tools.campaign.Engine;
import dev.skein.tools.campaign.Findings;
import dev.skein.tools.output.Author;
import dev.skein.tools.output.OutputFolder;
import dev.skein.tools.output.Shell;
import dev.skein.tools.scenario.ScenarioSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code skein campaign}. */
@Command(
    name = "campaign",
    description =
        "Flies a scenario many times, over seeds and its dispersions, and gives statistics.",
    footer = {
      "",
      "To resume or extend a campaign, give the same command with --out and its folder."
    })
final class CampaignCommand implements Callable<Integer> {
  private static final int MOST_RUNS = 100_000;
  private static final int MOST_JOBS = 4096;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions options;
  @Mixin private OutputOptions output;

  @Option(
      names = "--runs",
      paramLabel = "N",
      required = true,
      description = "How many runs in all.")
  private int runs;

  @Option(
      names = "--jobs",
      paramLabel = "J",
      description = "How many at a time. Default: one for each processor.")
  private @Nullable Integer jobs;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Engine engine = Engine.find();
    checkRange("--runs", runs, MOST_RUNS);
    int atOnce = checkRange("--jobs", jobs == null ? engine.defaultJobs() : jobs, MOST_JOBS);
    ScenarioSource source = options.source();
    Campaign campaign = Campaign.of(source, options.read(source, err), options.plugins().jars());
    OutputFolder locked = output.open(campaign.nominal().name(), Author.CAMPAIGN);
    Path path = locked.path();
    try (CampaignFolder folder = CampaignFolder.open(locked, campaign, runs, output.force())) {
      err.println("Flying " + folder.remaining() + " of " + runs + " runs into " + path);
      err.println("If it is stopped, repeat the command with that folder as --out.");
      try (ProgressBar progress = new ProgressBar(err, folder.remaining())) {
        folder.fly(engine, atOnce, progress);
      }
      Findings findings = folder.conclude(Shell.launcher());
      out.println(findings.describe());
      out.println("results  " + path);
      out.println(findings.lastLine());
      return ExitStatus.of(findings.allPassed());
    }
  }

  private static int checkRange(String option, int value, int most) {
    return Type.integer(1, most)
        .read(new Node.Scalar(Integer.toString(value), new Place(option, 0, "")));
  }
}
