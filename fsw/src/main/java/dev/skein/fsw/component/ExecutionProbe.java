package dev.skein.fsw.component;

/**
 * Hears how long each part of a cycle took. It is called on the executive thread, so it must not
 * block or allocate. Groups and components are numbered from 0 in running order.
 */
public interface ExecutionProbe {
  void componentRan(int component, long nanos);

  void groupRan(int group, long nanos, boolean overBudget);
}
