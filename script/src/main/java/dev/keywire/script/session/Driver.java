package dev.keywire.script.session;

import static com.google.common.base.Preconditions.checkState;

import dev.keywire.Keywire;
import dev.keywire.analyser.ports.StatusByte;
import dev.keywire.bus.Nanos;
import dev.keywire.keyboard.Key;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;
import dev.keywire.script.syntax.UnmetExpectation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * A polling keyboard driver. Bytes that it has to take in order to send, such as the FA between ED
 * and its option, are kept for the next read.
 */
public final class Driver {
  /** The most bytes that one line reads, and that are kept unread. */
  public static final int MAX_BYTES = 4096;

  /** Longer than the slowest power-on that IBM allows a keyboard, 2.5 s. */
  static final long PATIENCE = 3 * Nanos.SECOND;

  /** Longer than any gap within a key's codes, and shorter than one between default repeats. */
  private static final long PATIENCE_WITH_KEY_DOWN = Nanos.millis(75);

  /** What the AT's BIOS allows the controller to act on a byte that it has taken. */
  private static final long COMMAND_TIME = Nanos.micros(20);

  /** By then the firmware has found a pulse command, and ended the pulse. */
  private static final long PULSE_TIME = Nanos.micros(50);

  private static final long XT_RESET_TIME = Nanos.millis(20);
  private static final int XT_CLOCK_FREE = 0x40;

  private static final int WRITE_COMMAND_BYTE = 0x60;
  private static final int SELF_TEST = 0xAA;
  private static final int WRITE_TO_MOUSE = 0xD4;
  private static final int FIRST_PULSE_COMMAND = 0xF0;
  private static final int RESET = 0xFF;

  /** IRQ 1, the system flag and translation. */
  private static final int BIOS_COMMAND_BYTE = 0x45;

  private static final int MOUSE_IRQ = 0x02;

  private final Session session;
  private final MachineDescription machine;
  private final Deque<ReceivedByte> kept = new ArrayDeque<>();

  Driver(Session session, MachineDescription machine) {
    this.session = session;
    this.machine = machine;
  }

  /** Does what a BIOS does at power-on, and throws the answers away, whatever they are. */
  void boot() {
    session.observer().booting(true);
    try {
      forget();
      if (machine.has(Feature.I8042)) {
        boot8042();
      } else {
        bootXt();
      }
    } finally {
      session.observer().booting(false);
    }
  }

  private void bootXt() {
    drain();
    int port = machine.clearPort();
    int others = session.workbench().peekPort(port) & ~(XT_CLOCK_FREE | 1 << machine.clearBit());
    session.out(port, others);
    session.advanceBy(XT_RESET_TIME);
    session.out(port, others | XT_CLOCK_FREE);
    clearShiftRegister();
    drain();
  }

  private void boot8042() {
    command(List.of(SELF_TEST));
    drain();
    writeCommandByte(BIOS_COMMAND_BYTE | (session.controller().isInPs2Mode() ? MOUSE_IRQ : 0));
    drain();
    send(RESET);
    drain();
  }

  /** Discards bytes until the self-tests are over, which a held key must not cut short. */
  private void drain() {
    long deadline = session.now() + PATIENCE;
    while (session.awaitByte(deadline)) {
      take();
    }
    forget();
  }

  public void writeCommandByte(int value) {
    command(List.of(WRITE_COMMAND_BYTE, value));
  }

  /** Gives the controller a command, followed by its parameters. */
  public void command(List<Integer> bytes) {
    for (int i = 0; i < bytes.size(); i++) {
      write(i == 0 ? machine.statusPort() : machine.dataPort(), bytes.get(i));
    }
    session.advanceBy(bytes.get(0) >= FIRST_PULSE_COMMAND ? PULSE_TIME : COMMAND_TIME);
  }

  /** Returns once the reply is in the output buffer, where it stays. */
  public void send(int value) {
    write(machine.dataPort(), value);
    session.awaitByte(session.now() + PATIENCE);
  }

  public void sendToMouse(int value) {
    write(machine.statusPort(), WRITE_TO_MOUSE);
    send(value);
  }

  /** Reads until there are this many bytes, or one fails to come. */
  public List<ReceivedByte> read(int count) {
    List<ReceivedByte> bytes = new ArrayList<>();
    while (bytes.size() < count && awaitByte(session.now() + PATIENCE)) {
      bytes.add(next());
    }
    return bytes;
  }

  /** Reads for exactly this long. */
  public List<ReceivedByte> readFor(long nanos) {
    long deadline = session.now() + nanos;
    List<ReceivedByte> bytes = new ArrayList<>();
    while (awaitByte(deadline)) {
      addNext(bytes);
    }
    session.advanceTo(deadline);
    return bytes;
  }

  /** Reads until nothing more is on its way. */
  public List<ReceivedByte> readAll() {
    List<ReceivedByte> bytes = new ArrayList<>();
    while (awaitByte(session.now() + PATIENCE_WITH_KEY_DOWN)
        || (session.workbench().isReplaying() && awaitByte(Keywire.NEVER))
        || (!isKeyHeld() && awaitByte(session.now() + PATIENCE - PATIENCE_WITH_KEY_DOWN))) {
      addNext(bytes);
    }
    return bytes;
  }

  /** The result brings back the bytes that are kept now. */
  Runnable bookmark() {
    List<ReceivedByte> then = List.copyOf(kept);
    return () -> kept.addAll(then);
  }

  void forget() {
    kept.clear();
  }

  private boolean isKeyHeld() {
    Set<Key> keys = session.keywire().configuration().keyboard().keys();
    return !session.keywire().isTyping() && keys.stream().anyMatch(session.workbench()::isClosed);
  }

  private void addNext(List<ReceivedByte> bytes) {
    checkState(
        bytes.size() < MAX_BYTES,
        "stopped at the limit of %s bytes for one read; is a key down, or a line stuck?",
        MAX_BYTES);
    bytes.add(next());
  }

  private boolean awaitByte(long deadline) {
    return !kept.isEmpty() || session.awaitByte(deadline);
  }

  private ReceivedByte next() {
    return kept.isEmpty() ? take() : kept.remove();
  }

  private void write(int port, int value) {
    awaitInputTaken();
    if (session.hasByte()) {
      keep();
    }
    session.out(port, value);
    awaitInputTaken();
  }

  /** Reads meanwhile, because the AT takes no byte for the keyboard while one is waiting. */
  private void awaitInputTaken() {
    long deadline = session.now() + PATIENCE;
    while (isInputFull()) {
      if (session.awaitByte(session.now())) {
        keep();
      } else if (!session.await(() -> session.hasByte() || !isInputFull(), deadline)) {
        throw new UnmetExpectation(
            "the 8042 does not take its input: status bit 1 stays set", "not taken");
      }
    }
  }

  private boolean isInputFull() {
    return session.isStatusSet(StatusByte.INPUT_FULL);
  }

  private void keep() {
    checkState(kept.size() < MAX_BYTES, "%s bytes are waiting; read them first", MAX_BYTES);
    kept.add(take());
  }

  private ReceivedByte take() {
    if (!machine.has(Feature.I8042)) {
      int value = session.in(machine.dataPort());
      clearShiftRegister();
      return new ReceivedByte(session.now(), value, false, "");
    }
    StatusByte status = session.status();
    return new ReceivedByte(
        session.now(), session.in(machine.dataPort()), status.fromMouse(), status.error());
  }

  /** Goes past the observer, since a pulse after every byte would bury the bytes. */
  private void clearShiftRegister() {
    int port = machine.clearPort();
    int clear = 1 << machine.clearBit();
    int others = session.workbench().peekPort(port) & ~clear;
    session.keywire().writePort(port, others | clear);
    session.keywire().writePort(port, others);
  }
}
