package dev.skein.tools.campaign;

/** Flies each run on the thread that asks for it. */
final class LocalEngine implements Engine {
  @Override
  public int defaultJobs() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public Pilot start(Campaign campaign) {
    return campaign::fly;
  }
}
