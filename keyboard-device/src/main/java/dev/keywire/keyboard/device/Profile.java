package dev.keywire.keyboard.device;

import static dev.keywire.bus.Nanos.millis;

import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.codes.CodeTable;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that sets one keyboard apart. Times are in nanoseconds. */
public record Profile(
    Keys keys,
    List<LineProtocol> protocols,
    Function<Parts, Commands> commands,
    Start start,
    Scan scan,
    Pace pace,
    Typematic.Rate defaultRate,
    Sequences.Style style,
    KeyBuffer.Overrun overrun,
    Outbox.Repeats repeats) {

  /**
   * The keys and their codes.
   *
   * @param codes has the usual rows for keys that are not on the board too, since the commands that
   *     set key types reach them, and snapshots list them
   * @param standIn if there is one, gives the key that does the job of one that the board lacks
   */
  public record Keys(CodeTable onBoard, CodeTable codes, @Nullable UnaryOperator<Key> standIn) {
    Keys(CodeTable onBoard, @Nullable UnaryOperator<Key> standIn) {
      this(
          onBoard,
          new CodeTable.Builder().rowsOf(onBoard).rowsOf(CodeTable.MULTIMEDIA).build(),
          standIn);
    }

    Keys(CodeTable onBoard) {
      this(onBoard, null);
    }

    public boolean has(Key key) {
      return onBoard.has(key);
    }

    /** The key that goes down when a host presses this one, if any. */
    public @Nullable Key keyFor(Key key) {
      Key found = has(key) || standIn == null ? key : standIn.apply(key);
      return has(found) ? found : null;
    }
  }

  /**
   * Coming to life.
   *
   * @param terse whether it is the 83-key board, which has no lights, does not test itself at
   *     power-on, and carries on without a word after a failure
   */
  record Start(long powerOnReset, long selfTest, boolean terse) {
    static final Start SHORT = new Start(millis(1), millis(4), false);

    boolean hasLights() {
      return !terse;
    }

    Start shortened() {
      return new Start(SHORT.powerOnReset, SHORT.selfTest, terse);
    }
  }

  /**
   * Reading the keys.
   *
   * @param debounceScans how many scans in a row must agree on a change
   * @param scanner makes the scanner, given what it is to report to
   * @param matrix for a scanner that reads the switches through one
   */
  record Scan(
      long period,
      int debounceScans,
      BiFunction<Parts, KeyEvents, KeyScanner> scanner,
      @Nullable MatrixWiring matrix) {
    /** Reads each switch by itself. */
    Scan(long period, int debounceScans) {
      this(period, debounceScans, KeyScanner::new, null);
    }
  }

  /**
   * The pauses between frames.
   *
   * @param beforeReply from the end of a command's frame
   * @param withinReply between the bytes of one reply
   * @param afterByte before a scan code
   * @param bytesPerScan how many may leave in one scan period
   */
  record Pace(long beforeReply, long withinReply, long afterByte, int bytesPerScan) {}

  static final int UNLIMITED = Integer.MAX_VALUE;

  /** The protocol that suits an XT, or an AT. With none that does, the keyboard keeps its first. */
  public LineProtocol protocolFor(boolean xtHost) {
    for (LineProtocol protocol : protocols) {
      if (xtHost ? protocol.isXt() : protocol.isAt()) {
        return protocol;
      }
    }
    return protocols.get(0);
  }
}
