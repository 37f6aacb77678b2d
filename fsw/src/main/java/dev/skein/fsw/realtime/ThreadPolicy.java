package dev.skein.fsw.realtime;

import com.sun.jna.FunctionMapper;
import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/**
 * What a real-time thread asks of Linux.
 *
 * @param priority under SCHED_FIFO, 1 to 99; 0 leaves the thread with the ordinary scheduler
 * @param cpu the one processor to run on, if any
 */
public record ThreadPolicy(int priority, OptionalInt cpu) {
  public static final int HIGHEST_PRIORITY = 99;
  public static final int HIGHEST_CPU = 1023;

  private static final int THIS_THREAD = 0;
  private static final int SCHED_FIFO = 1;

  /** Keeps the policy from passing to threads that this one starts. */
  private static final int SCHED_RESET_ON_FORK = 0x40000000;

  private static final int PR_SET_TIMERSLACK = 29;
  private static final int PR_GET_TIMERSLACK = 30;

  /** Applies this to the calling thread, and returns a sentence for each thing that was refused. */
  public List<String> apply() {
    List<String> refusals = new ArrayList<>();
    Optional<Libc> system = Loaded.LIBC;
    if (system.isEmpty()) {
      if (priority > 0 || cpu.isPresent()) {
        refusals.add("Real-time priority and pinning need Linux with JNA; running without them");
      }
      return refusals;
    }
    Libc libc = system.get();
    // An ordinary thread's timers may otherwise fire 50 us late, by design.
    libc.prctl(PR_SET_TIMERSLACK, new NativeLong(1));
    try {
      if (priority > 0) {
        libc.setscheduler(THIS_THREAD, SCHED_FIFO | SCHED_RESET_ON_FORK, new int[] {priority});
      }
    } catch (LastErrorException e) {
      refusals.add(
          "Real-time priority %s was refused (%s); grant CAP_SYS_NICE or raise ulimit -r"
              .formatted(priority, e.getMessage()));
    }
    try {
      cpu.ifPresent(number -> pin(libc, number));
    } catch (LastErrorException e) {
      refusals.add(
          "Pinning to CPU %s was refused (%s); name one that this process may use"
              .formatted(cpu.getAsInt(), e.getMessage()));
    }
    return refusals;
  }

  /** Loads the native code, which takes too long to leave until a thread is about to cycle. */
  public static void preload() {
    Loaded.LIBC.ifPresent(libc -> libc.prctl(PR_GET_TIMERSLACK, new NativeLong(0)));
  }

  /** Whether this process may have the priority, found by trying it on a thread made for that. */
  public boolean isGranted() {
    ThreadPolicy unpinned = new ThreadPolicy(priority, OptionalInt.empty());
    return priority > 0
        && CompletableFuture.supplyAsync(unpinned::apply, task -> new Thread(task).start())
            .join()
            .isEmpty();
  }

  private static void pin(Libc libc, int cpu) {
    byte[] mask = new byte[(HIGHEST_CPU + 1) / Byte.SIZE];
    mask[cpu / Byte.SIZE] = (byte) (1 << (cpu % Byte.SIZE));
    libc.setaffinity(THIS_THREAD, new NativeLong(mask.length), mask);
  }

  private static Optional<Libc> load() {
    FunctionMapper names = (library, method) -> method.getName().replaceFirst("^set", "sched_set");
    try {
      return Platform.isLinux()
          ? Optional.of(Native.load("c", Libc.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names)))
          : Optional.empty();
    } catch (LinkageError noNativeCode) {
      return Optional.empty();
    }
  }

  /** Loaded once, on first use. */
  private static final class Loaded {
    static final Optional<Libc> LIBC = load();
  }

  private interface Libc extends Library {
    int prctl(int option, NativeLong value);

    void setscheduler(int thread, int policy, int[] priority) throws LastErrorException;

    void setaffinity(int thread, NativeLong bytes, byte[] mask) throws LastErrorException;
  }
}
