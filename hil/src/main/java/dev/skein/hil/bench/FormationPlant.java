package dev.skein.hil.bench;

import dev.skein.fsw.api.Internal;
import dev.skein.fsw.application.MetricSpec;
import dev.skein.fsw.application.Plant;
import dev.skein.fsw.application.PlantContext;
import dev.skein.fsw.application.PlantLink;
import dev.skein.fsw.application.RunObserver;
import dev.skein.fsw.application.Table;
import dev.skein.fsw.packet.FrameReader;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.port.PortConnection;
import dev.skein.fsw.settings.Spelling;
import dev.skein.fsw.telemetry.EventPacket;
import dev.skein.fsw.verdict.Verdict;
import dev.skein.hil.device.PluginDevice;
import dev.skein.hil.external.Attachment;
import dev.skein.hil.external.DevicePort;
import dev.skein.hil.failure.Expectations;
import dev.skein.hil.failure.FailureKind;
import dev.skein.hil.scoring.Metric;
import dev.skein.hil.setup.BenchConfiguration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The spacecraft {@link Bench}, as the plant of the formation application. */
@Internal
public final class FormationPlant implements Plant {
  public static final List<MetricSpec> METRICS =
      Arrays.stream(Metric.values())
          .map(metric -> new MetricSpec(metric.key(), metric.unit()))
          .toList();
  public static final List<String> FAILURE_KINDS =
      Arrays.stream(FailureKind.values()).map(Spelling::of).toList();

  private final BenchConfiguration configuration;
  private final PlantContext run;
  private final Bench bench;
  private final List<TruthRow> gathering = new ArrayList<>();
  private final Map<Attachment, PortConnection> ports = new LinkedHashMap<>();
  private boolean portsAreOpen;

  /** One row for each craft, all of one time, that no display has had yet. */
  private final AtomicReference<@Nullable List<TruthRow>> unshown = new AtomicReference<>();

  public FormationPlant(
      BenchConfiguration configuration,
      List<PluginDevice> devices,
      Expectations expected,
      PlantContext run) {
    this.configuration = configuration;
    this.run = run;
    bench = new Bench(configuration, FormationTables.writingTo(new Tap()), expected, devices);
  }

  /** Fills the {@link OrbitTables} too, which the scenario must have declared. */
  public void logOrbits() {
    bench.logOrbits(run);
  }

  @Override
  public void connect(Optional<PlantLink> link) {
    link.ifPresentOrElse(
        to -> bench.attach(to.connection(), to.topics(), to.runId(), to.realtime()),
        portsAreOpen ? configuration::requireNoBroker : configuration::requireNoExternalDevice);
  }

  @Override
  public void openPorts(Consumer<String> notices) {
    portsAreOpen = true;
    for (Attachment real : configuration.attachments()) {
      String label = run.nodes().get(real.device().craft()) + "'s " + real.name();
      real.bench()
          .flatMap(Attachment.Route::port)
          .ifPresent(address -> ports.put(real, PortConnection.open(address, label, notices)));
    }
  }

  @Override
  public void greetDevices(long runId, boolean realtime) {
    ports.forEach(
        (real, port) ->
            bench.attach(new DevicePort(real, configuration.formation(), port, runId, realtime)));
  }

  @Override
  public void closePorts() {
    ports.values().forEach(PortConnection::close);
  }

  @Override
  public void sense(int craft, FrameWriter frame) {
    bench.sense(craft, frame);
  }

  @Override
  public void advance() {
    bench.advance();
    if (bench.isOver()) {
      run.stop();
    }
  }

  @Override
  public boolean accept(int craft, FrameReader packet) {
    return bench.take(craft, packet);
  }

  @Override
  public void hear(int craft, long cycle, EventPacket event) {
    bench.hear(craft, cycle, event);
  }

  @Override
  public Map<String, Double> finish() {
    Map<String, Double> metrics = bench.finish().byKey();
    Verdict found = bench.verdict();
    found.failures().forEach(run::fail);
    found.warnings().forEach(run::warn);
    return metrics;
  }

  @Override
  public Optional<byte[]> display(String runId) {
    return Optional.ofNullable(unshown.getAndSet(null))
        .map(rows -> TruthSnapshot.of(runId, rows).toJson());
  }

  /** Keeps the newest truth on its way to the run's tables. */
  private final class Tap implements RunObserver {
    @Override
    public void row(Table table, double time, List<String> labels, double[] values) {
      if (table.equals(FormationTables.TRUTH)) {
        gathering.add(new TruthRow(time, labels.get(0), values));
        if (gathering.size() == configuration.formation().size()) {
          unshown.set(List.copyOf(gathering));
          gathering.clear();
        }
      }
      run.row(table, time, labels, values);
    }

    @Override
    public void event(double time, String node, EventPacket event) {
      run.event(time, node, event);
    }
  }
}
