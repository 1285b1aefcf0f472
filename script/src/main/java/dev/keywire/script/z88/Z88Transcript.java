package dev.keywire.script.z88;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import dev.keywire.blink.Cause;
import dev.keywire.blink.CpuState;
import dev.keywire.blink.ScanResult;
import dev.keywire.blink.Z88Key;
import dev.keywire.blink.Z88Listener;
import dev.keywire.bus.Hex;
import dev.keywire.script.Transcript;
import dev.keywire.script.syntax.Numbers;
import dev.keywire.script.verbs.Step;
import dev.keywire.z88.Z88;
import java.util.function.Consumer;

/** A Z88, and a timed line for each thing that it does. */
final class Z88Transcript extends Transcript<Z88Session> implements Z88Listener {
  private static final int TIME_WIDTH = 11;
  private static final int KIND_WIDTH = 8;

  private final Z88 z88;
  private final Z88Session session;
  private final boolean hasRoutine;
  private final boolean brief;
  private long lastKeys;
  private ScanResult lastResult = ScanResult.ACCEPTED;
  private boolean inComa;

  /**
   * Builds the machine.
   *
   * @param brief whether to leave out the routine's rounds, and scans that find nothing new
   */
  Z88Transcript(Z88.Builder parts, boolean hasRoutine, boolean brief, Consumer<String> out) {
    super(TIME_WIDTH, out);
    this.hasRoutine = hasRoutine;
    this.brief = brief;
    z88 = parts.listener(this).build();
    session = new Z88Session(z88);
    note(name(z88.cpuState()), "reset");
  }

  static String name(CpuState state) {
    return Ascii.toLowerCase(state.name());
  }

  /** Text as a script would write it. */
  static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"' + escaped.replace("\n", "\\n").replace("\t", "\\t") + '"';
  }

  @Override
  protected Z88Session session() {
    return session;
  }

  /** The line stands out to the left of what follows from it. A lone comment is not shown. */
  @Override
  protected void echo(Step<Z88Session> step) {
    if (step.hasVerb()) {
      print("> " + step.line());
    }
  }

  @Override
  protected void answer(Step<Z88Session> step, String shown) {
    if (!shown.isEmpty()) {
      note("read", shown);
    }
  }

  @Override
  protected void note(String kind, String detail) {
    print("  " + Strings.padEnd(kind, KIND_WIDTH, ' ') + detail);
  }

  @Override
  public void stateChanged(CpuState state, Cause cause) {
    boolean isRoutine = hasRoutine && !inComa && state != CpuState.COMA && cause != Cause.HOST;
    inComa = state == CpuState.COMA;
    if (!(brief && isRoutine)) {
      note(name(state), describe(cause));
    }
  }

  /** The routine takes each interrupt at once, and its scan says so. */
  @Override
  public void interrupt(boolean raised) {
    if (!hasRoutine) {
      note("INT", raised ? "raised" : "lowered");
    }
  }

  @Override
  public void display(boolean on) {
    note("display", on ? "on" : "off");
  }

  @Override
  public void scanned(long keys, ScanResult result) {
    if (!brief || keys != lastKeys || result != lastResult || result == ScanResult.FALSE_WAKE) {
      String found = Z88Key.in(keys).stream().map(this::describe).collect(joining(" + "));
      note("scan", (keys == 0 ? "no key" : found) + describe(result));
    }
    lastKeys = keys;
    lastResult = result;
  }

  @Override
  public void keystroke(Z88Key key, char character) {
    String text = character == 0 ? "" : " types " + quote(String.valueOf(character));
    note("press", key.legend() + text);
  }

  @Override
  public void released(Z88Key key) {
    note("release", key.legend());
  }

  private String describe(Z88Key key) {
    return key.legend() + (z88.isGhost(key) ? " (ghost)" : "");
  }

  private String describe(Cause cause) {
    return switch (cause) {
      case KWAIT_READ -> "read with KWAIT, " + addressLines();
      case HALT -> "HALT, " + addressLines();
      case KEY -> "key, D7-D0 = " + Hex.of(z88.dataLines(z88.addressLines()));
      case TICK -> "10 ms tick";
      case SECOND -> "second tick";
      case MINUTE -> "minute tick";
      case HOST -> "host's interrupt";
    };
  }

  private String addressLines() {
    return "A15-A8 = " + Hex.of(z88.addressLines());
  }

  private static String describe(ScanResult result) {
    return switch (result) {
      case ACCEPTED -> "";
      case DROPPED -> ": a rectangle, dropped";
      case TURN_OFF -> ": turn off";
      case TURN_ON -> ": turn on";
      case LOCK_OUT -> ": turn on, locked out";
      case FALSE_WAKE -> ": false wake";
      case AWAITING_RELEASE -> ": waiting for release";
    };
  }

  private void print(String text) {
    write(Numbers.millis(z88.now()), " ms", text);
  }
}
