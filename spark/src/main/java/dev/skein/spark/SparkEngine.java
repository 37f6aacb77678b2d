package dev.skein.spark;

import dev.skein.tools.campaign.Campaign;
import dev.skein.tools.campaign.Engine;
import java.io.IOException;

/** The engine that {@code skein campaign} finds when spark-submit runs skein-spark.jar. */
public final class SparkEngine implements Engine {
  /** Those beyond the cluster's free cores wait in Spark's queue. */
  private static final int RUNS_SUBMITTED = 256;

  @Override
  public int defaultJobs() {
    return RUNS_SUBMITTED;
  }

  @Override
  public Pilot start(Campaign campaign) throws IOException {

    return new SparkPilot(Parcel.of(campaign), "Skein: " + campaign.nominal().name());
  }
}
