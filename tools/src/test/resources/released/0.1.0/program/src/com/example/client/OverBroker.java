package com.example.client;

import static com.example.client.Client.check;
import static com.example.client.Client.show;
import static com.example.client.Client.showFailure;

import dev.skein.fsw.command.Acknowledgement;
import dev.skein.fsw.command.CommandPacket;
import dev.skein.fsw.link.Broker;
import dev.skein.fsw.link.Discards;
import dev.skein.fsw.link.MqttConnection;
import dev.skein.fsw.link.Topics;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.settings.Node;
import dev.skein.hil.bench.BenchObserver;
import dev.skein.hil.bench.TruthRow;
import dev.skein.hil.broker.EmbeddedBroker;
import dev.skein.tools.handshake.Claim;
import dev.skein.tools.handshake.Patience;
import dev.skein.tools.handshake.Roster;
import dev.skein.tools.handshake.RunAnnouncement;
import dev.skein.tools.handshake.RunWatch;
import dev.skein.tools.handshake.Terms;
import dev.skein.tools.handshake.TruthSnapshot;
import dev.skein.tools.scenario.CommandSchedule;
import dev.skein.tools.scenario.Scenario;
import dev.skein.tools.scenario.ScenarioSource;
import dev.skein.tools.session.FlightHost;
import dev.skein.tools.session.Onboard;
import dev.skein.tools.session.Session;
import dev.skein.tools.session.SessionResult;
import dev.skein.tools.session.Setup;
import dev.skein.tools.uplink.CommandRelay;
import dev.skein.tools.uplink.UnansweredCommands;
import dev.skein.tools.uplink.Uplink;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A bench, its computers and a watcher that commands them, each with its own connection. */
final class OverBroker {
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Broker broker;

  private OverBroker(Broker broker) {
    this.broker = broker;
  }

  static void tryOn(ScenarioSource source) throws Exception {
    try (EmbeddedBroker server = EmbeddedBroker.onLoopback(0)) {
      OverBroker trial = new OverBroker(Broker.at(server.url()).waiting(Client.WAIT));
      trial.fly(Client.read(source), Client.read(source.set("cycle_hz=10")));
      trial.hang(Client.read(source.set("name=stalled").set("components={stall: {}}")));
    }
    relay(Client.read(source));
  }

  private void fly(Scenario scenario, Scenario faster) throws Exception {
    Future<SessionResult> bench = bench(scenario);
    try (MqttConnection connection = MqttConnection.open(broker, "watcher", text -> {});
        RunWatch watch = new RunWatch(connection, Topics.of(scenario.name()), run -> !run.over())) {
      RunAnnouncement run = watch.await();
      show(
          "announced",
          List.of(
              run.format(),
              run.name(),
              run.state(),
              run.realtime(),
              run.firstCycle(),
              run.lastCycle(),
              run.spacecraft()));
      check(
          "with the scenario's terms",
          run.terms().equals(Terms.of(scenario))
              && run.terms().equals(Terms.of(scenario.flight(), scenario.dictionary())));
      show(
          "its settings",
          scenario.software().configure(run.terms().settings()).formation().names());
      show("other terms", Terms.of(faster).differenceFrom(run.terms()));
      check(
          "an announcement reads back",
          RunAnnouncement.read(message(run.toJson())).equals(Optional.of(run)));
      showFailure("a faster computer", () -> computer(faster, 0, Client.WAIT));
      roster(connection, watch, run);

      CompletableFuture<TruthSnapshot> truth = new CompletableFuture<>();
      connection.subscribe(
          run.topics().truth(), message -> TruthSnapshot.read(message).ifPresent(truth::complete));
      // The bench keeps a command until its computers have come, so this one cannot be too late.
      Uplink uplink = new Uplink(connection, run);
      CommandPacket abort = abort(scenario, Uplink.newId());
      show("with no computer", uplink.sendToAll(List.of(1), abort, Duration.ofSeconds(1)));
      Future<Acknowledgement> answer = threads.submit(() -> uplink.send(1, abort, Client.WAIT));
      Future<String> lead = threads.submit(() -> computer(scenario, 0, Client.WAIT));
      List<String> digests = List.of(computer(scenario, 1, Client.WAIT), lead.get());
      check("the command is answered", answer.get().id == abort.id());
      show("silence", Uplink.silence("left", Duration.ofMillis(1500)));

      SessionResult result = bench.get();
      check(
          "both ends have the same digests",
          digests.equals(
              List.of(result.run().digests().get("left"), result.run().digests().get("lead"))));
      show("bench", List.of(result.passed(), result.discards().keySet()));
      Patience patience = new Patience(Client.WAIT);
      while (!watch.latest().over()) {
        patience.pause(() -> "The run never ended");
      }
      show("at the end", List.of(watch.latest().state(), watch.latest().cycle()));
      TruthSnapshot seen = truth.get(Client.WAIT.toSeconds(), TimeUnit.SECONDS);
      TruthSnapshot again = TruthSnapshot.read(message(seen.toJson())).orElseThrow();
      check(
          "the truth is shown",
          again.run().equals(run.run())
              && Arrays.equals(
                  again.spacecraft().get(1).positionM(), seen.spacecraft().get(1).positionM()));
    }
    showFailure(
        "spent patience",
        () -> {
          new Patience(Duration.ZERO).pause(() -> "late");
          return null;
        });
  }

  /** A claim is made and given up, as a roster of one's own hears too. */
  private static void roster(MqttConnection connection, RunWatch watch, RunAnnouncement run)
      throws InterruptedException {
    Roster roster = new Roster(run.run(), run.names(), () -> 0, text -> {});
    Patience patience = new Patience(Client.WAIT);
    connection.subscribe(run.topics().hello("left"), message -> roster.heard(1, message));
    try (Claim claim = new Claim(connection, watch, "left", text -> {})) {
      claim.agree(run.terms());
      claim.make();
      claim.keep();
      while (!roster.seats().get(1).alive()) {
        patience.pause(() -> "The claim was not heard");
      }
      show("missing", roster.missing());
    }
    while (watch.latest().spacecraft().get(1).alive()) {
      patience.pause(() -> "The seat was not given up");
    }
  }

  private void hang(Scenario stalled) throws Exception {
    Future<SessionResult> bench = bench(stalled);
    Future<String> lead = threads.submit(() -> computer(stalled, 0, Client.WAIT));
    showFailure("hung computer", () -> computer(stalled, 1, Duration.ofMillis(500)));
    lead.cancel(true);
    bench.cancel(true);
    threads.shutdown();
    threads.awaitTermination(Client.WAIT.toSeconds(), TimeUnit.SECONDS);
  }

  private Future<SessionResult> bench(Scenario scenario) {
    Setup setup =
        new Setup(Optional.of(broker), List.of(), OptionalLong.empty(), Client.pacing(Client.WAIT));
    // Slowed, so that the run lasts long enough to be shown.
    BenchObserver slow =
        new BenchObserver() {
          @Override
          public void truth(TruthRow row) {
            LockSupport.parkNanos(20_000_000);
          }
        };
    return threads.submit(() -> Session.fly(scenario, slow, setup, text -> {}, cycle -> {}));
  }

  private String computer(Scenario scenario, int craft, Duration watchdog) throws Exception {
    try (FlightHost host = new FlightHost(scenario, craft, broker, run -> true, text -> {})) {
      RunAnnouncement run = host.findBench();
      host.join();
      try (Onboard onboard =
          new Onboard(
              scenario,
              craft,
              Client.nowhere(),
              run.realtime(),
              Client.pacing(watchdog),
              text -> {})) {
        host.fly(onboard);
        return onboard.digest();
      }
    }
  }

  private static void relay(Scenario scenario) {
    FrameWriter writer = new FrameWriter().begin(Frame.INPUT, 1, 7, 0);
    writer.add(CommandPacket.kind(List.of()), abort(scenario, 42));
    Frame frame = writer.finish();
    Discards discards = new Discards();
    CommandRelay relay = new CommandRelay(1, 7, discards);
    relay.offer(message(frame.toByteArray()));
    relay.offer(message(frame.toByteArray()));
    show(
        "relayed",
        Arrays.asList(
            ByteBuffer.wrap(relay.poll()).getLong(),
            relay.poll(),
            discards.of(Discards.Reason.REPEATED)));

    UnansweredCommands unanswered = new UnansweredCommands(scenario.flight().rate());
    List<String> tries = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      unanswered.sent(frame);
      unanswered.retry(100, data -> tries.add("again"), id -> tries.add("lost " + id));
    }
    show("unanswered", tries);
  }

  private static CommandPacket abort(Scenario scenario, long id) {
    return CommandSchedule.command(
        id, scenario.dictionary().commands(), Node.of("abort"), Node.Mapping.EMPTY);
  }

  private static MqttConnection.Message message(byte[] payload) {
    return new MqttConnection.Message("topic", payload, false);
  }
}
