package dev.skein.fsw.timing;

import com.sun.management.GarbageCollectionNotificationInfo;
import dev.skein.fsw.api.Internal;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.management.ListenerNotFoundException;
import javax.management.Notification;
import javax.management.NotificationEmitter;
import javax.management.NotificationListener;
import javax.management.openmbean.CompositeData;

/**
 * The garbage collector's pauses from now until closed. The JVM gives them in whole milliseconds.
 */
@Internal
public final class CollectorPauses implements AutoCloseable {
  private final Distribution pauses = Distribution.ofTimes();
  private final NotificationListener listener = (notification, unused) -> heard(notification);
  private final List<NotificationEmitter> collectors = new ArrayList<>();

  public CollectorPauses() {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      // A concurrent collector reports its whole cycles apart from the pauses within them.
      if (!collector.getName().endsWith("Cycles")
          && collector instanceof NotificationEmitter emitter) {
        emitter.addNotificationListener(listener, null, null);
        collectors.add(emitter);
      }
    }
  }

  /** A copy of what has been heard so far. */
  public synchronized Distribution soFar() {
    return Distribution.merge(Stream.of(pauses));
  }

  @Override
  public void close() {
    try {
      for (NotificationEmitter collector : collectors) {
        collector.removeNotificationListener(listener);
      }
    } catch (ListenerNotFoundException e) {
      throw new IllegalStateException("Closed twice", e);
    }
  }

  private synchronized void heard(Notification notification) {
    if (notification.getUserData() instanceof CompositeData data) {
      long millis = GarbageCollectionNotificationInfo.from(data).getGcInfo().getDuration();
      pauses.record(TimeUnit.MILLISECONDS.toNanos(millis));
    }
  }
}
