package dev.skein.fsw.component;

import dev.skein.fsw.memory.SavedMemory;
import dev.skein.fsw.memory.SavedMemory.Answer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers to the latest commands, and how far through the bench's order they have got. */
final class CommandLog {
  private static final int REMEMBERED = 4096;

  private final Map<Long, Answer> byId = new LinkedHashMap<>();
  private long last;

  CommandLog(SavedMemory saved) {
    saved.answers().forEach(this::add);
    skipTo(saved.lastCommand());
  }

  @Nullable Answer find(long id) {
    return byId.get(id);
  }

  void add(Answer answer) {
    byId.put(answer.id(), answer);
    skipTo(answer.number());
    if (byId.size() > REMEMBERED) {
      byId.remove(byId.keySet().iterator().next());
    }
  }

  /** No command of this number or below may run any more. */
  long last() {
    return last;
  }

  void skipTo(long number) {
    last = Math.max(last, number);
  }

  /** Oldest first. */
  List<Answer> answers() {
    return List.copyOf(byId.values());
  }
}
