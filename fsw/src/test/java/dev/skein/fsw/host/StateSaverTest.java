package dev.skein.fsw.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.command.CommandOrder;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Executive;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
import dev.skein.fsw.parameter.SavedParameters;
import dev.skein.fsw.time.CycleRate;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateSaverTest {
  private static final class Counter extends Component {
    private final Retained count = retainedNumber("count", 0);
    private final Retained decided = retainedNumber("decided", 0);

    @Override
    protected void step(Cycle cycle) {
      count.track(count.get() + 1);
      decided.set(cycle.number() >= 500 ? 1 : 0);
    }
  }

  @TempDir Path folder;

  /** Returns how many of the cycles allocated. */
  private static int fly(StateSaver saver) {
    Topology.Builder topology = Topology.at(new CycleRate(10));
    topology.group("all", 1, 0, 1).add(new Counter());
    Executive executive = new Executive(topology.build());
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Frame input = new Frame();
    FrameWriter output = new FrameWriter();
    int allocating = 0;
    try (saver) {
      for (int cycle = 0; cycle < 1000; cycle++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        executive.run(cycle, input, output.begin(Frame.OUTPUT, 0, 1, cycle));
        saver.track(executive);
        allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
      }
    }
    return allocating;
  }

  @Test
  void savesTheLastOfEverythingAndSteadyCyclesAllocateNothing() {
    MemoryFiles files = new MemoryFiles(List.of(folder.resolve("a.memory")), 1, 0);
    int allocating = fly(new StateSaver(Optional.empty(), Optional.of(files)));
    assertEquals(
        Map.of("counter.count", 1000.0, "counter.decided", 1.0), files.load(w -> {}).values());
    // The JVM itself allocates on a thread now and then, when it asks for a method's compilation.
    assertTrue(allocating < 20, allocating + " cycles allocated");
  }

  /** In real time the bench's first frame may come some cycles after a restart. */
  @Test
  void savesHowFarTheBenchHasGotAfterAMemoryWasLost() {
    Topology.Builder topology = Topology.at(new CycleRate(10));
    topology.group("all", 1, 0, 1).add(new Counter());
    Executive executive =
        new Executive(topology.build(), SavedParameters.NONE, SavedMemory.damaged("cut"), p -> {});
    MemoryFiles files = new MemoryFiles(List.of(folder.resolve("a.memory")), 1, 0);
    CommandOrder order = new CommandOrder();
    order.settled = 3;
    FrameWriter input = new FrameWriter().begin(Frame.INPUT, 0, 1, 11);
    input.add(CommandOrder.KIND, order);
    try (StateSaver saver = new StateSaver(Optional.empty(), Optional.of(files))) {
      executive.run(10, new Frame(), new FrameWriter().begin(Frame.OUTPUT, 0, 1, 10));
      saver.track(executive);
      executive.run(11, input.finish(), new FrameWriter().begin(Frame.OUTPUT, 0, 1, 11));
      saver.track(executive);
    }
    assertEquals(3, files.load(w -> {}).lastCommand());
  }

  /** As when the parameters are in a folder that may only be read. */
  @Test
  void oneCopyThatCannotBeWrittenIsOnlyAWarning() throws IOException {
    Path barred = Files.createFile(folder.resolve("not a folder")).resolve("a.memory");
    MemoryFiles files = new MemoryFiles(List.of(barred, folder.resolve("a.memory")), 1, 0);
    StateSaver saver = new StateSaver(Optional.empty(), Optional.of(files));
    fly(saver);
    assertEquals(List.of(), saver.failures());
    assertTrue(saver.warnings().get(0).startsWith(barred + ": cannot be written"));
    assertEquals(1000.0, files.load(w -> {}).values().get("counter.count"));
  }

  @Test
  void namesTheFileThatCannotBeWritten() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder")).resolve("a.memory");
    StateSaver saver =
        new StateSaver(Optional.empty(), Optional.of(new MemoryFiles(List.of(file), 1, 0)));
    fly(saver);
    assertTrue(saver.failures().get(0).contains("could not be saved in " + file));
  }
}
