package dev.skein.tools.campaign;

import java.io.IOException;
import java.util.ServiceLoader;

/**
 * Where a campaign's runs are flown. This computer's threads serve, unless the class path offers
 * another engine as a service.
 */
public interface Engine {
  /** Flies the runs of one campaign. */
  interface Pilot extends AutoCloseable {
    /** Waits for one run. Several threads call this at once. */
    RunOutcome fly(int run) throws IOException;

    @Override
    default void close() {}
  }

  static Engine find() {
    return ServiceLoader.load(Engine.class, Engine.class.getClassLoader())
        .findFirst()
        .orElseGet(LocalEngine::new);
  }

  /** How many runs to have under way, unless the user says. */
  int defaultJobs();

  Pilot start(Campaign campaign) throws IOException;
}
