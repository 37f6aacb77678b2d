package dev.skein.hil.broker;

import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptExceptionMessage;
import java.util.function.Consumer;

/**
 * Keeps Moquette's session threads alive. In 0.17 an exception from one request ends its thread,
 * and with it the service of every client that shares that thread.
 */
final class SessionRescue extends AbstractInterceptHandler {
  private final Consumer<String> notices;

  SessionRescue(Consumer<String> notices) {
    this.notices = notices;
  }

  @Override
  public String getID() {
    return "skein-session-rescue";
  }

  @Override
  public Class<?>[] getInterceptedMessageTypes() {
    return new Class<?>[] {InterceptExceptionMessage.class};
  }

  /** Moquette calls this on the dying thread, whose loop can so be entered again. */
  @Override
  public void onSessionLoopError(Throwable error) {
    Runnable loop = Thread.currentThread();
    report(error);
    while (true) {
      try {
        loop.run();
        return;
      } catch (RuntimeException next) {
        report(next);
      }
    }
  }

  /** Only the type is named, since a message may quote what a client sent. */
  private void report(Throwable error) {
    Throwable cause = error.getCause();
    if (cause != null) {
      report(cause);
    } else {
      notices.accept(
          "The broker failed on a client's request (%s); it dropped that one, and carries on"
              .formatted(error.getClass().getSimpleName()));
    }
  }
}
