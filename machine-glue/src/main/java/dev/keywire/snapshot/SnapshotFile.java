package dev.keywire.snapshot;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import dev.keywire.SnapshotException;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;
import dev.keywire.bus.UserText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The snapshot format: ASCII lines that give the version, what was saved, its fields by name, and a
 * checksum of all that.
 *
 * <p>A change to any part's fields needs a new {@link #VERSION} and a step in {@link #upgrade} that
 * brings the older fields up to date.
 */
public final class SnapshotFile {
  /** The largest file that is read. Only hours of text still to be typed come near it. */
  public static final int MAX_BYTES = 16 << 20;

  private static final int VERSION = 2;
  private static final String MAGIC = "Keywire snapshot, version ";
  private static final String CHECKSUM = "crc32=";
  private static final int CHECKSUM_LINE_LENGTH = CHECKSUM.length() + 9;

  private SnapshotFile() {}

  /**
   * Saves {@code root}.
   *
   * @param kind what {@code root} is made of; it can be restored only into the same
   */
  public static byte[] save(String kind, Stateful root) {
    StringBuilder text = new StringBuilder(MAGIC + VERSION + "\n" + kind + "\n");
    State.save(root).forEach((name, value) -> text.append(name + "=" + value + "\n"));
    checkState(
        text.length() + CHECKSUM_LINE_LENGTH <= MAX_BYTES,
        "too much is waiting to be typed for a snapshot to hold");
    return text.append(checksumLine(text.toString())).toString().getBytes(ISO_8859_1);
  }

  /**
   * Restores into {@code fresh}, which must be thrown away if this fails.
   *
   * @throws SnapshotException if the file is damaged, foreign or newer
   */
  public static void restore(String kind, byte[] file, Stateful fresh) {
    if (file.length > MAX_BYTES) {
      throw new SnapshotException("not a Keywire snapshot: it is larger than 16 MiB");
    }
    String text = new String(file, ISO_8859_1);
    int version = versionOf(text);
    Map<String, String> fields = decode(kind, text);
    upgrade(fields, version, fresh);
    try {
      State.restore(fresh, fields);
    } catch (SnapshotException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  private static void upgrade(Map<String, String> fields, int version, Stateful fresh) {
    if (version < 2 && Z88Version1.describes(fields)) {
      Z88Version1.upgrade(fields);
    } else if (version < 2) {
      // What version 1 says nothing of is as the host has built it. The 8042 mends its own RAM.
      State.save(fresh)
          .forEach(
              (name, value) -> {
                if (name.startsWith("board.")
                    || name.equals("timeOrigin")
                    || name.endsWith("job.rounds")) {
                  fields.putIfAbsent(name, value);
                }
              });
    }
  }

  private static Map<String, String> decode(String kind, String text) {
    List<String> lines = Splitter.on('\n').limit(3).splitToList(checkedBody(text));
    if (lines.size() < 3) {
      throw damaged("it has no fields");
    }
    if (!lines.get(1).equals(kind)) {
      throw new SnapshotException(
          "the snapshot is of another machine (" + brief(lines.get(1)) + "), not " + kind);
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (String line : Splitter.on('\n').omitEmptyStrings().split(lines.get(2))) {
      int equals = line.indexOf('=');
      if (equals < 0
          || fields.put(brief(line.substring(0, equals)), line.substring(equals + 1)) != null) {
        throw damaged("the line " + UserText.quote(line) + " is not a new field");
      }
    }
    return fields;
  }

  private static int versionOf(String text) {
    if (!text.startsWith(MAGIC)) {
      throw new SnapshotException("not a Keywire snapshot");
    }
    int end = text.indexOf('\n');
    Integer version = end < 0 ? null : Ints.tryParse(text.substring(MAGIC.length(), end));
    if (version == null || version < 1) {
      throw damaged("its version cannot be read");
    }
    if (version > VERSION) {
      throw new SnapshotException(
          "the snapshot is from a newer Keywire: it has format version "
              + version
              + ", and this one reads up to "
              + VERSION);
    }
    return version;
  }

  private static String checkedBody(String text) {
    String body = text.substring(0, text.length() - CHECKSUM_LINE_LENGTH);
    if (!text.endsWith(checksumLine(body))) {
      throw damaged("its checksum is wrong or missing");
    }
    if (!CharMatcher.inRange(' ', '~').or(CharMatcher.is('\n')).matchesAllOf(body)) {
      throw damaged("it is not plain text");
    }
    return body;
  }

  private static String checksumLine(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(ISO_8859_1));
    return CHECKSUM + Strings.padStart(Long.toHexString(crc.getValue()), 8, '0') + "\n";
  }

  /** Names go into messages, and none of ours is this long. */
  private static String brief(String name) {
    return Ascii.truncate(name, 100, "...");
  }

  private static SnapshotException damaged(String why) {
    return new SnapshotException("the snapshot is damaged: " + why);
  }
}
