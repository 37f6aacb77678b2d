package dev.skein.spark;

import dev.skein.tools.campaign.Engine;
import dev.skein.tools.campaign.RunOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * Makes each run a Spark job of one task. So each outcome reaches the journal as soon as it is
 * known, and Spark flies a lost worker's runs again elsewhere.
 */
final class SparkPilot implements Engine.Pilot {
  private final JavaSparkContext spark;
  private final Flight flight;

  SparkPilot(Parcel parcel, String name) throws IOException {
    SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN").setAppName(name);
    spark = ask(() -> new JavaSparkContext(settings));
    flight = new Flight(ask(() -> spark.broadcast(parcel)));
  }

  @Override
  public RunOutcome fly(int run) throws IOException {
    return RunOutcome.parse(ask(() -> spark.parallelize(List.of(run), 1).map(flight).first()));
  }

  @Override
  public void close() {
    spark.close();
  }

  /** Spark throws its checked exception without declaring it. */
  private static <T> T ask(Request<T> request) throws IOException {
    try {
      return request.get();
    } catch (SparkException | IllegalStateException | IllegalArgumentException e) {
      String why = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new IOException("Spark failed: " + why + "; submit the campaign again to resume", e);
    }
  }

  private interface Request<T> {
    T get() throws SparkException;
  }

  /** Runs on an executor. */
  private record Flight(Broadcast<Parcel> parcel) implements Function<Integer, String> {
    @Override
    public String call(Integer run) throws IOException {
      return parcel.value().unpack(Path.of(SparkFiles.getRootDirectory())).fly(run).toJson();
    }
  }
}
