package dev.keywire.cli;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/**
 * A stream that another thread can end. A read of a pipe cannot be interrupted, only left behind.
 */
final class StoppableInput extends InputStream {
  /** After the stop, a silence of this length ends the stream. */
  private static final int SILENCE_MILLIS = 200;

  /** For how long a writer that does not stop is still heard. */
  private static final long LAST_WORDS_NANOS = MILLISECONDS.toNanos(500);

  private final InputStream in;
  private final ExecutorService reader =
      Executors.newSingleThreadExecutor(new ThreadFactoryBuilder().setDaemon(true).build());

  /** A read that is left behind must not write into its caller's array. */
  private final byte[] buffer = new byte[1 << 16];

  private volatile long stopTime;
  private volatile boolean stopped;
  private boolean ended;

  StoppableInput(InputStream in) {
    this.in = in;
  }

  /** Ends the stream after what has already arrived. */
  void stop() {
    stopTime = System.nanoTime();
    stopped = true;
  }

  boolean isStopped() {
    return stopped;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    ended |= stopped && System.nanoTime() - stopTime > LAST_WORDS_NANOS;
    if (ended) {
      return -1;
    }
    int count = await(reader.submit(() -> in.read(buffer, 0, Math.min(length, buffer.length))));
    System.arraycopy(buffer, 0, into, offset, Math.max(0, count));
    ended = count < 0;
    return count;
  }

  private int await(Future<Integer> count) throws IOException {
    while (true) {
      try {
        return requireNonNull(
            Uninterruptibles.getUninterruptibly(count, SILENCE_MILLIS, MILLISECONDS));
      } catch (TimeoutException e) {
        if (stopped) {
          return -1;
        }
      } catch (ExecutionException e) {
        throw new IOException(Throwables.getRootCause(e).getMessage(), e);
      }
    }
  }

  /** Leaves the other stream open. */
  @Override
  public void close() {
    reader.shutdown();
  }
}
