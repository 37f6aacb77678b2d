package dev.skein.fsw.memory;

import dev.skein.fsw.command.Outcome;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a computer has learned in this run that a restart must not lose. It is an input to the
 * flight software, so a recording holds it.
 *
 * @param values the retained numbers, by {@code component.name}
 * @param parameters those that a command has set
 * @param lastCommand the highest number, in the bench's order, of the commands that have run
 * @param answers to the latest commands, oldest first
 * @param damage why the real memory could not be had; empty if this is it
 */
public record SavedMemory(
    SortedMap<String, Double> values,
    SortedMap<String, Double> parameters,
    long lastCommand,
    List<Answer> answers,
    String damage) {
  /** At the start of a run. */
  public static final SavedMemory NONE = damaged("");

  /** What became of the command with this id and number. */
  public record Answer(long id, long number, Outcome outcome) {}

  public SavedMemory {
    values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
    parameters = Collections.unmodifiableSortedMap(new TreeMap<>(parameters));
    answers = List.copyOf(answers);
  }

  public static SavedMemory damaged(String why) {
    return new SavedMemory(new TreeMap<>(), new TreeMap<>(), 0, List.of(), why);
  }

  public SavedMemory withValues(SortedMap<String, Double> newValues) {
    return new SavedMemory(newValues, parameters, lastCommand, answers, damage);
  }
}
