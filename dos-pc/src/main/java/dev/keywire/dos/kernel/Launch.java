package dev.keywire.dos.kernel;

import com.google.common.base.Ascii;
import dev.keywire.dos.ProgramException;
import java.util.List;

/** The first program and its command line, checked so that starting it cannot fail. */
public final class Launch {
  private static final int MAX_TAIL = Psp.TAIL_SIZE - 2;

  private static final int MAX_PATH = 127;

  /** The arena, less two control blocks and the environment. */
  private static final int MAX_SIZE = MemoryMap.ARENA_END - MemoryMap.ARENA_START - 0x20;

  final Executable executable;
  final String path;

  /** The command tail as a PSP holds it. */
  final byte[] tail;

  /** The name is the file's own, without a folder. */
  public Launch(String name, byte[] file, List<String> arguments) throws ProgramException {
    String objection = ForeignFiles.objection(name, file);
    if (objection != null) {
      throw new ProgramException(
          name + " is not a DOS program: " + objection + "; give a COM file or an MZ (.EXE) file");
    }
    executable = new Executable(name, file);
    if (executable.minSize() > MAX_SIZE) {
      int needed = (executable.minSize() + 63) / 64;
      throw new ProgramException(
          name + " needs " + needed + " KiB of memory, and " + MAX_SIZE / 64 + " KiB is free");
    }
    path = Ascii.truncate("C:\\" + Ascii.toUpperCase(name), MAX_PATH, "");
    tail = tailOf(arguments);
  }

  private static byte[] tailOf(List<String> arguments) throws ProgramException {
    String text = arguments.isEmpty() ? "" : " " + String.join(" ", arguments);
    if (text.length() > MAX_TAIL) {
      throw new ProgramException(
          "the program's arguments take " + text.length() + " characters; DOS holds " + MAX_TAIL);
    }
    for (int i = 0; i < text.length(); i++) {
      int character = text.codePointAt(i);
      if (character == '\r' || !CodePage.has(character)) {
        throw new ProgramException(
            "a DOS command line cannot hold '" + Character.toString(character) + "'");
      }
    }
    return CodePage.encode((char) text.length() + text + '\r');
  }
}
