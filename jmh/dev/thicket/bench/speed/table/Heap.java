package dev.thicket.bench.speed.table;

import static java.lang.ref.Reference.reachabilityFence;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import javax.management.JMException;
import javax.management.ObjectName;

/** Sizes as the JVM counts them. */
final class Heap {
  private Heap() {}

  /** The bytes that stay alive only because of what some work returns. */
  static double retained(Supplier<?> work) throws JMException {
    long before = live();
    Object result = work.get();
    try {
      return (double) (live() - before);
    } finally {
      reachabilityFence(result);
      reachabilityFence(work);
    }
  }

  /** The bytes that this thread allocates during some work. */
  static double allocated(Supplier<?> work) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    Turns.sink = work.get();
    return (double) (threads.getCurrentThreadAllocatedBytes() - before);
  }

  /** The total of a class histogram, which follows a full collection and ignores its regions. */
  private static long live() throws JMException {
    Turns.sink = null;
    String histogram =
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcClassHistogram",
                new Object[] {new String[0]},
                new String[] {String[].class.getName()})
            .toString()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }
}
