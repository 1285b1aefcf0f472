package dev.keywire.dos.kernel;

import static dev.keywire.dos.kernel.DosError.Code.ACCESS_DENIED;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FORMAT;
import static dev.keywire.dos.kernel.DosError.Code.INVALID_FUNCTION;

import dev.keywire.dos.ProgramException;
import dev.keywire.dos.cpu.Flags;
import dev.keywire.dos.cpu.Registers;
import dev.keywire.dos.kernel.Loader.Loaded;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Starts and ends processes. */
final class Processes {
  static final int EXIT_VECTOR = 0x22;

  private static final String VARIABLES = "COMSPEC=C:\\COMMAND.COM\0PATH=C:\\\0\0";

  // How a process ended, as the high byte of function 4Dh's result.
  private static final int BY_BREAK = 0x100;
  private static final int RESIDENT = 0x300;

  // The parameter block of function 4Bh.
  private static final int ENVIRONMENT = 0x00;
  private static final int TAIL = 0x02;
  private static final int FIRST_FCB = 0x06;
  private static final int SECOND_FCB = 0x0A;
  private static final int CHILD_STACK = 0x0E;
  private static final int CHILD_ENTRY = 0x12;

  private static final int FCB_NAME_BYTES = 12;
  private static final int MIN_RESIDENT_PARAGRAPHS = 6;

  private final Guest guest;
  private final Registers registers;
  private final Arena arena;
  private final Handles handles;
  private final Drive drive;
  private final Loader loader;
  private final Map<Integer, Suspended> parents = new HashMap<>();
  private int lastResult;

  Processes(Guest guest, Arena arena, Handles handles, Drive drive) {
    this.guest = guest;
    this.registers = guest.registers;
    this.arena = arena;
    this.handles = handles;
    this.drive = drive;
    loader = new Loader(guest, arena);
  }

  /** Starts the first program, as the child of a shell that does nothing but start the next. */
  void launch(List<Launch> launches) {
    Psp shell = guest.process;
    Iterator<Launch> waiting = launches.iterator();
    guest.platform.install(EXIT_VECTOR, () -> launchNext(shell, waiting));
    shell.format(shell, MemoryMap.ARENA_START);
    shell.setStack(shell.segment(), (MemoryMap.ARENA_START - shell.segment() - 1) * 16);
    try {
      handles.openStandardDevices();
    } catch (DosError e) {
      throw new AssertionError("a fresh machine has free handles", e);
    }
    launchNext(shell, waiting);
  }

  private void launchNext(Psp shell, Iterator<Launch> waiting) {
    if (!waiting.hasNext()) {
      guest.platform.exit(lastResult & 0xFF);
      return;
    }
    Launch launch = waiting.next();
    // What is typed is meant for the last program, and for the drivers to see on its way there.
    guest.platform.holdTyping(waiting.hasNext());
    guest.process = shell;
    try {
      Loaded child = loader.load(launch.executable, launch.path, CodePage.encode(VARIABLES));
      Psp psp = child.psp();
      psp.commandTail().setBytes(0, launch.tail);
      FcbNameParser.parseArguments(psp);
      adopt(psp);
      enter(child);
    } catch (DosError e) {
      throw guest.platform.unsupported(
          "more memory for " + launch.path + " than the resident programs have left");
    }
  }

  /** Function 4Bh. */
  void execute() throws DosError {
    switch (registers.al()) {
      case 0 -> enter(loadChild());
      case 1 -> loadForDebugger();
      case 3 -> read().place(guest.memory, guest.esBx().wordAt(0), guest.esBx().wordAt(2));
      default -> throw new DosError(INVALID_FUNCTION);
    }
  }

  private void loadForDebugger() throws DosError {
    Loaded child = loadChild();
    FarPointer stack = child.stack().plus(-2);
    stack.setWord(0, driveErrors(child.psp()));
    guest.esBx().setPointer(CHILD_STACK, stack);
    guest.esBx().setPointer(CHILD_ENTRY, child.entry());
  }

  private Loaded loadChild() throws DosError {
    FarPointer parameters = guest.esBx();
    Executable executable = read();
    int environment = parameters.wordAt(ENVIRONMENT);
    byte[] variables =
        loader.variablesAt(environment != 0 ? environment : guest.process.environment());
    // Read these first: a debugger keeps them where the child is about to go.
    byte[] tail = parameters.pointerAt(TAIL).bytesAt(0, Psp.TAIL_SIZE);
    byte[] firstFcb = parameters.pointerAt(FIRST_FCB).bytesAt(0, FCB_NAME_BYTES);
    byte[] secondFcb = parameters.pointerAt(SECOND_FCB).bytesAt(0, FCB_NAME_BYTES);

    Loaded child = loader.load(executable, drive.fullName(guest.dsDx().path()), variables);
    Psp psp = child.psp();
    guest.setVector(EXIT_VECTOR, guest.at(registers.cs(), registers.ip()));
    psp.saveVectors();
    psp.commandTail().setBytes(0, tail);
    psp.firstFcb().setBytes(0, firstFcb);
    psp.secondFcb().setBytes(0, secondFcb);
    parents.put(guest.process.segment(), Suspended.of(guest));
    adopt(psp);
    return child;
  }

  private Executable read() throws DosError {
    String name = guest.dsDx().path();
    try {
      return new Executable(name, Executable.read(drive.existingFile(name)));
    } catch (ProgramException e) {
      throw new DosError(INVALID_FORMAT);
    } catch (IOException e) {
      throw new DosError(ACCESS_DENIED);
    }
  }

  private void adopt(Psp child) {
    handles.bequeathTo(child);
    guest.process = child;
    guest.transferArea = child.commandTail();
  }

  /** Sets the registers that MS-DOS does. Programs rely on more of them than were documented. */
  private void enter(Loaded child) {
    int psp = child.psp().segment();
    registers.setAx(driveErrors(child.psp()));
    registers.setBx(registers.ax());
    registers.setCx(0x00FF);
    registers.setDx(psp);
    registers.setSi(child.entry().offset());
    registers.setDi(child.stack().offset());
    registers.setBp(0x091C);
    registers.setDs(psp);
    registers.setEs(psp);
    registers.flags().setWord(Flags.INTERRUPT);
    guest.setStack(child.stack());
    guest.jump(child.entry());
  }

  /** FFh for each of the first two arguments that names a drive that does not exist. */
  private static int driveErrors(Psp psp) {
    return (Drive.exists(psp.firstFcb().byteAt(0)) ? 0 : 0x00FF)
        | (Drive.exists(psp.secondFcb().byteAt(0)) ? 0 : 0xFF00);
  }

  /** Function 26h. */
  void copyPsp() {
    guest.psp(registers.dx()).copy(guest.process, guest.process.memoryEnd());
  }

  /** Function 55h. */
  void makeChildPsp() {
    Psp child = guest.psp(registers.dx());
    child.copy(guest.process, registers.si());
    child.setParent(guest.process);
    handles.bequeathTo(child);
    guest.process = child;
  }

  /** Function 4Dh, which answers once. */
  void takeResult() {
    registers.setAx(lastResult);
    lastResult = 0;
  }

  void exit(int code) {
    release();
    returnToParent(code);
  }

  /**
   * INT 20h and function 00h end the process whose PSP is at CS. If that is not the running one, as
   * for code typed into DEBUG, nothing is freed and its exit address is all that counts.
   */
  void exitCodeSegment() {
    Psp caller = guest.psp(registers.cs());
    if (caller.equals(guest.process) || !caller.isMarked()) {
      exit(0);
    } else {
      lastResult = 0;
      caller.restoreVectors();
      goToExitAddress();
    }
  }

  void abort(int code) {
    release();
    returnToParent(BY_BREAK | code);
  }

  void stayResident(int paragraphs, int code) {
    try {
      arena.resize(guest.process.segment(), Math.max(paragraphs, MIN_RESIDENT_PARAGRAPHS));
    } catch (DosError e) {
      // It keeps what it has: the call never returns, so there is nobody to tell.
    }
    returnToParent(RESIDENT | code);
  }

  /** A process that is its own parent, as shells and debuggers make themselves, keeps all. */
  private void release() {
    Psp process = guest.process;
    if (process.parent().equals(process)) {
      return;
    }
    handles.closeAll();
    try {
      arena.freeAllOf(process.segment());
    } catch (DosError e) {
      // The parent learns of the damage when it next asks for memory.
    }
  }

  private void returnToParent(int result) {
    lastResult = result;
    guest.process.restoreVectors();
    guest.process = guest.process.parent();
    Suspended parent = parents.remove(guest.process.segment());
    if (parent != null) {
      parent.resume(guest);
    }
    goToExitAddress();
  }

  private void goToExitAddress() {
    registers.flags().setWord(Flags.INTERRUPT);
    guest.setStack(guest.process.stack());
    guest.jump(guest.vector(EXIT_VECTOR));
  }

  /** What a parent gets back when its child ends. */
  private record Suspended(
      int bx, int cx, int dx, int si, int di, int bp, int ds, int es, FarPointer transferArea) {
    static Suspended of(Guest guest) {
      Registers r = guest.registers;
      return new Suspended(
          r.bx(), r.cx(), r.dx(), r.si(), r.di(), r.bp(), r.ds(), r.es(), guest.transferArea);
    }

    void resume(Guest guest) {
      Registers r = guest.registers;
      r.setBx(bx);
      r.setCx(cx);
      r.setDx(dx);
      r.setSi(si);
      r.setDi(di);
      r.setBp(bp);
      r.setDs(ds);
      r.setEs(es);
      guest.transferArea = transferArea;
    }
  }
}
