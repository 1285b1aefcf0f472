package dev.keywire.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/** Lets a command that is ended by Ctrl+C or a signal finish its output before the JVM goes. */
final class Interruption implements AutoCloseable {
  private static final int GRACE_SECONDS = 3;

  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Thread hook;

  /** From now, the JVM's shutdown runs {@code stop} on another thread, and waits for the close. */
  void stops(Runnable stop) {
    stops(stop, Duration.ofSeconds(GRACE_SECONDS));
  }

  /** The same, for a command whose real work may begin only then. */
  void stops(Runnable stop, Duration grace) {
    hook =
        new Thread(
            () -> {
              stop.run();
              var unused = Uninterruptibles.awaitUninterruptibly(closed, grace);
            });
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      if (hook != null) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    } catch (IllegalStateException e) {
      // The shutdown has begun, and the hook has now done its work.
    }
  }
}
