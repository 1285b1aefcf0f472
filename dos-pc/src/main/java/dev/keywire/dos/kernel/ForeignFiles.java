package dev.keywire.dos.kernel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Recognises files that are no DOS programs. DOS itself would run any of them, and crash. */
final class ForeignFiles {
  private static final int NEW_HEADER_POINTER = 0x3C;
  private static final int NE_TARGET_SYSTEM = 0x36;
  private static final int NE_WINDOWS = 2;

  private ForeignFiles() {}

  /** Why the file is no DOS program, or null if it may be one. */
  static @Nullable String objection(String name, byte[] file) {
    if (file.length == 0) {
      return "it is empty";
    }
    if (Executable.hasMzSignature(file)) {
      return isForWindows(file) ? "it is for Windows" : null;
    }
    if (holds(file, 0, "\177ELF")) {
      return "it is an ELF executable";
    }
    if (holds(file, 0, "PK\3\4")) {
      return "it is a ZIP archive";
    }
    if (isText(file)) {
      return "it is text";
    }
    return Ascii.toUpperCase(name).endsWith(".COM")
        ? null
        : "it has no MZ header, and its name does not end in .COM";
  }

  /** Other NE and LE files often hold a real DOS program as well. */
  private static boolean isForWindows(byte[] file) {
    if (file.length < NEW_HEADER_POINTER + 4) {
      return false;
    }
    int header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(NEW_HEADER_POINTER);
    return holds(file, header, "PE\0\0")
        || (holds(file, header, "NE")
            && header + NE_TARGET_SYSTEM < file.length
            && file[header + NE_TARGET_SYSTEM] == NE_WINDOWS);
  }

  private static boolean isText(byte[] file) {
    for (byte b : file) {
      if (b < ' ' && b != '\t' && b != '\r' && b != '\n') {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(byte[] file, int offset, String signature) {
    return offset >= 0
        && offset <= file.length - signature.length()
        && new String(file, offset, signature.length(), ISO_8859_1).equals(signature);
  }
}
