package com.example.detumbler;

import dev.skein.fsw.host.Board;
import dev.skein.fsw.link.Broker;
import java.io.IOException;
import java.nio.file.Path;

/** Hosts the computer in a program of your own. It is optional: {@code skein fly} does the same. */
public final class Main {
  private Main() {}

  /** The argument is the broker's URL. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Broker broker = Broker.at(args.length > 0 ? args[0] : "localhost");
    Board board = Board.of(new Detumbler(), "detumble", "cubesat");
    Board.Outcome outcome = board.keepingIn(Path.of("runs", "board")).fly(broker);
    System.out.println("digest " + outcome.digest());
    System.exit(outcome.verdict().passed() ? 0 : 1);
  }
}
