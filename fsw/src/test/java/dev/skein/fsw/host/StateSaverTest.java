package dev.skein.fsw.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.skein.fsw.component.Component;
import dev.skein.fsw.component.Cycle;
import dev.skein.fsw.component.Executive;
import dev.skein.fsw.component.Retained;
import dev.skein.fsw.component.Topology;
import dev.skein.fsw.memory.MemoryFiles;
import dev.skein.fsw.packet.Frame;
import dev.skein.fsw.packet.FrameWriter;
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

  @Test
  void namesTheFileThatCannotBeWritten() throws IOException {
    Path file = Files.createFile(folder.resolve("not a folder")).resolve("a.memory");
    StateSaver saver =
        new StateSaver(Optional.empty(), Optional.of(new MemoryFiles(List.of(file), 1, 0)));
    fly(saver);
    assertTrue(saver.failures().get(0).contains("could not be saved in " + file));
  }
}
