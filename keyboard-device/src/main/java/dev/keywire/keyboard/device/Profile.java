package dev.keywire.keyboard.device;

import static dev.keywire.bus.Nanos.millis;

import dev.keywire.bus.AtDeviceLink;
import dev.keywire.bus.Cable;
import dev.keywire.bus.DeviceLink;
import dev.keywire.bus.FrameFormat;
import dev.keywire.bus.LinkTiming;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.XtDeviceLink;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.codes.CodeTable;
import dev.keywire.keyboard.codes.ScanCodeSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that sets one keyboard apart. Times are in nanoseconds. */
public record Profile(
    Keys keys,
    List<Protocol> protocols,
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
   * @param standIn the key that does the job of one that the board lacks, or else that key itself
   */
  public record Keys(Set<Key> onBoard, CodeTable codes, UnaryOperator<Key> standIn) {
    /** The board has the keys of this table and no other. */
    Keys(CodeTable table, UnaryOperator<Key> standIn) {
      this(table.keys(), table.followedBy(CodeTable.MULTIMEDIA), standIn);
    }

    Keys(CodeTable table) {
      this(table, key -> key);
    }

    /** The key that goes down when a host presses this one, if any. */
    public @Nullable Key keyFor(Key key) {
      Key found = onBoard.contains(key) ? key : standIn.apply(key);
      return onBoard.contains(found) ? found : null;
    }
  }

  /**
   * One way of working the lines.
   *
   * @param set the scan code set after a reset
   */
  public record Protocol(FrameFormat format, ScanCodeSet set, LinkMaker link) {
    static Protocol at(LinkTiming timing, ScanCodeSet set) {
      return new Protocol(
          FrameFormat.AT,
          set,
          (scheduler, cable, firmware) -> new AtDeviceLink(scheduler, cable, timing, firmware));
    }

    /** The host resets the keyboard by holding the clock low for {@code resetTime}. */
    static Protocol xt(FrameFormat format, long resetTime) {
      return new Protocol(
          format,
          ScanCodeSet.SET_1,
          (scheduler, cable, firmware) ->
              new XtDeviceLink(scheduler, cable, format, resetTime, firmware));
    }

    public boolean isAt() {
      return format == FrameFormat.AT;
    }

    public boolean isXt() {
      return format == FrameFormat.XT_IBM || format == FrameFormat.XT_CLONE;
    }
  }

  /** Makes the keyboard's end of the cable. */
  interface LinkMaker {
    DeviceLink make(Scheduler scheduler, Cable cable, DeviceLink.Firmware firmware);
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
   * @param scanner makes a scanner, with the board's matrix if it has one, that reports to the
   *     events
   */
  record Scan(long period, int debounceScans, BiFunction<Parts, KeyEvents, KeyScanner> scanner) {}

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
  public Protocol protocolFor(boolean xtHost) {
    for (Protocol protocol : protocols) {
      if (xtHost ? protocol.isXt() : protocol.isAt()) {
        return protocol;
      }
    }
    return protocols.get(0);
  }
}
