package dev.skein.tools.console;

/** A request that the console will not serve: an HTTP status, and a sentence for the user. */
final class Refusal extends RuntimeException {
  final int status;

  Refusal(int status, String sentence) {
    super(sentence);
    this.status = status;
  }
}
