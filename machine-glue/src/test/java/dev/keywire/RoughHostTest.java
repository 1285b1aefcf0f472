package dev.keywire;

import static dev.keywire.Driver.MS;
import static dev.keywire.Driver.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.keyboard.Key;
import dev.keywire.testing.TestFirmware;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A host with no wait states, which never catches up but at an access, and has one A20 gate. */
class RoughHostTest implements Listener {
  private final List<Boolean> gateWrites = new ArrayList<>();
  private final List<Boolean> gateChanges = new ArrayList<>();
  private int resets;
  private long now;
  private Keywire keywire;
  private HostAdapter adapter;

  @Override
  public void a20(boolean open) {
    gateChanges.add(open);
  }

  @Override
  public void a20Written(boolean open) {
    gateWrites.add(open);
  }

  @Override
  public void reset(boolean asserted) {
    resets += asserted ? 1 : 0;
  }

  private static Keywire.Builder booted(Machine machine) {
    return Keywire.builder().machine(machine).start(Start.BOOTED);
  }

  static Stream<Keywire.Builder> machines() {
    return Stream.of(Machine.AT, Machine.PS2, Machine.AMI, Machine.SUPERIO)
        .map(RoughHostTest::booted);
  }

  private void plugIn(Keywire.Builder parts) {
    keywire = parts.listener(this).build();
    adapter = new HostAdapter(keywire, HostClock.ofHertz(1_000_000_000), () -> now);
  }

  /** As a BIOS does it: it stops polling as soon as the input buffer is empty. */
  private void write(int port, int value) {
    adapter.writePort(port, value);
    while ((adapter.readPort(0x64) & 2) != 0) {
      now += US;
    }
  }

  private void writeOutputPort(int value) {
    write(0x64, 0xD1);
    write(0x60, value);
  }

  @ParameterizedTest
  @MethodSource("machines")
  void thePinsHaveMovedOnceTheWriteIsTaken(Keywire.Builder parts) {
    plugIn(parts);

    writeOutputPort(0xDD);
    assertThat(gateChanges).containsExactly(false);
    writeOutputPort(0xDF);
    assertThat(gateChanges).containsExactly(false, true);
    adapter.writePort(0x64, 0xFE);
    assertThat(resets).isOne();
  }

  @Test
  void soTheyHaveIfTheControllerWasTooBusyToWaitFor() {
    plugIn(booted(Machine.AT));
    write(0x64, 0xAA);

    write(0x64, 0xFE);

    assertThat(now).isGreaterThan(200 * MS);
    assertThat(resets).isOne();
  }

  @Test
  void aGuestThatKeepsWorkingA20DoesNotMakeTimeGain() {
    plugIn(booted(Machine.AT));

    for (int i = 0; i < 1000; i++) {
      writeOutputPort(i % 2 == 0 ? 0xDD : 0xDF);
    }
    now += MS;
    adapter.catchUp();

    assertThat(keywire.now()).isEqualTo(now);
  }

  @ParameterizedTest
  @MethodSource("machines")
  void eachWriteToTheGateIsHeardOnce(Keywire.Builder parts) {
    plugIn(parts);

    Stream.of(0xDF, 0xDD, 0xDD, 0xDF).forEach(this::writeOutputPort);
    write(0x60, 0xDF);

    assertThat(gateWrites).containsExactly(true, false, false, true);
  }

  @ParameterizedTest
  @CsvSource({"AT, 0", "PS2, 0", "AMI, 1", "SUPERIO, 1"})
  void commandDfIsAWriteWhereItIsKnown(Machine machine, int writes) {
    plugIn(booted(machine));

    write(0x64, 0xDF);

    assertThat(gateWrites).hasSize(writes);
  }

  @Test
  void aSnapshotKeepsAWriteThatIsHalfDone() {
    plugIn(booted(Machine.AT));
    write(0x64, 0xD1);
    byte[] snapshot = adapter.save();
    plugIn(booted(Machine.AT));

    adapter.restore(snapshot);
    write(0x60, 0xDF);

    assertThat(gateWrites).containsExactly(true);
  }

  @ParameterizedTest
  @MethodSource("machines")
  void aGateThatStartsClosedIsOpenedByTheFirstWrite(Keywire.Builder parts) {
    plugIn(parts.a20(false));
    assertThat(keywire.workbench().controller().orElseThrow().outputPort() & 2).isZero();
    assertThat(gateChanges).isEmpty();

    writeOutputPort(0xDF);
    keywire.powerCycle();

    assertThat(gateChanges).containsExactly(true, false);
  }

  @Test
  void aRomsGateStartsClosedToo() {
    plugIn(booted(Machine.AT).controllerRom(TestFirmware.controller()).a20(false));

    writeOutputPort(0xDD);

    assertThat(keywire.workbench().controller().orElseThrow().outputPort() & 2).isZero();
    assertThat(gateChanges).isEmpty();
    assertThat(gateWrites).containsExactly(false);
  }

  /** The host's clock stands still, as it seems to for a guest whose time-outs have shrunk. */
  @Test
  void onSuperioEachByteOfAReplyIsThereAtTheFirstLook() {
    plugIn(Keywire.builder().machine(Machine.SUPERIO));

    adapter.writePort(0x60, 0xF2);
    assertThat(waitingBytes()).containsExactly(0xFA, 0xAB, 0x41);
    adapter.writePort(0x60, 0xFF);
    assertThat(waitingBytes()).containsExactly(0xFA, 0xAA);
  }

  @Test
  void aKeyWaitsForTheMousesSelfTestAsTheBochsBiosNeeds() {
    plugIn(Keywire.builder().machine(Machine.SUPERIO));
    keywire.keyDown(Key.KEY_A);

    adapter.writePort(0x64, 0xD4);
    adapter.writePort(0x60, 0xFF);

    assertThat(waitingBytes()).startsWith(0xFA, 0xAA, 0x00);
    now += 5 * MS;
    assertThat(waitingBytes()).containsExactly(0x1E);
  }

  @Test
  void aMovingMouseDoesNotMakeTimeGain() {
    plugIn(Keywire.builder().machine(Machine.SUPERIO));
    adapter.writePort(0x64, 0xD4);
    adapter.writePort(0x60, 0xF4);
    waitingBytes();
    long start = keywire.now();

    int bytes = 0;
    for (; now < 1000 * MS; now += 100 * US) {
      keywire.moveMouse(1, 0, 0);
      bytes += waitingBytes().size();
    }

    assertThat(bytes).isBetween(290, 320);
    assertThat(keywire.now() - start).isLessThan(1050 * MS);
  }

  /** SeaBIOS's order of writes. It discards what comes between the last two. */
  @Test
  void noKeyComesBetweenTheCommandByteAndTheCommand() {
    plugIn(Keywire.builder().machine(Machine.SUPERIO));
    write(0x64, 0x60);
    write(0x60, 0x70);
    keywire.keyDown(Key.KEY_A);
    now += 10 * MS;
    write(0x64, 0x60);
    adapter.writePort(0x60, 0x60);

    now += 300 * MS;
    adapter.catchUp();
    assertThat(adapter.readPort(0x64) & 1).isZero();
    adapter.writePort(0x60, 0xEE);

    assertThat(adapter.readPort(0x60)).isEqualTo(0xEE);
    List<Integer> later = new ArrayList<>();
    for (int poll = 0; poll < 10; poll++) {
      later.addAll(waitingBytes());
    }
    assertThat(later).containsExactly(0x1E);
  }

  private List<Integer> waitingBytes() {
    List<Integer> bytes = new ArrayList<>();
    while ((adapter.readPort(0x64) & 1) != 0) {
      bytes.add(adapter.readPort(0x60));
    }
    return bytes;
  }
}
