package dev.keywire.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keywire.SnapshotException;
import dev.keywire.testing.Snapshots;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Feeds snapshots, with their checksums mended so that the fields are reached. A state that is
 * accepted must run, and must save as a file that is accepted again.
 */
final class SavedStates {
  private static final List<Subject> SUBJECTS = Subject.all();
  private static final int FIRST_FIELD = 2;
  private static final int EDIT_BYTES = 4;
  private static final long[] EDGES = {-1, 1000, 65535, 1_000_000_000, (1L << 62) - 1, 1L << 62};

  private SavedStates() {}

  static List<byte[]> texts() {
    return SUBJECTS.stream().map(subject -> mended(subject.moment(30))).toList();
  }

  static boolean restoreText(byte[] input) {
    String text = new String(input, ISO_8859_1);
    Subject subject =
        SUBJECTS.stream()
            .filter(candidate -> text.contains(candidate.moment(0).get(1) + "\n"))
            .findFirst()
            .orElse(SUBJECTS.get(0));
    restore(subject, input);
    return restore(subject, Snapshots.withChecksumMended(text));
  }

  /** The edits in these change nothing, but show the fuzzer how long an input can usefully be. */
  static List<byte[]> splices() {
    return IntStream.range(0, SUBJECTS.size())
        .mapToObj(i -> new byte[] {(byte) i, 30, 0, 9, 2, 30, 0, 50, 2, 30, 0, 90, 2, 30})
        .toList();
  }

  /**
   * Random text seldom makes a possible value, so this reads the input as a machine, a moment of
   * its run, and edits that give a field a number or its value from another moment.
   */
  static boolean restoreSpliced(byte[] input) {
    if (input.length < 2) {
      return false;
    }
    ByteBuffer edits = ByteBuffer.wrap(input);
    Subject subject = SUBJECTS.get(next(edits) % SUBJECTS.size());
    List<String> lines = new ArrayList<>(subject.moment(next(edits)));
    while (edits.remaining() >= EDIT_BYTES) {
      int field = FIRST_FIELD + edits.getChar() % (lines.size() - FIRST_FIELD);
      String name = lines.get(field).substring(0, lines.get(field).indexOf('=') + 1);
      int kind = next(edits) % 4;
      int choice = next(edits);
      lines.set(
          field,
          switch (kind) {
            case 0 -> name + choice;
            case 1 -> name + EDGES[choice % EDGES.length];
            default ->
                subject.moment(choice).stream()
                    .filter(line -> line.startsWith(name))
                    .findFirst()
                    .orElse(name);
          });
    }
    return restore(subject, mended(lines));
  }

  private static int next(ByteBuffer edits) {
    return Byte.toUnsignedInt(edits.get());
  }

  private static byte[] mended(List<String> lines) {
    return Snapshots.withChecksumMended(String.join("\n", lines) + "\n");
  }

  private static boolean restore(Subject subject, byte[] file) {
    Subject.Running machine = subject.switchOn();
    try {
      machine.restore(file);
    } catch (SnapshotException e) {
      Messages.line(e.getMessage());
      return Messages.refusal(e);
    }
    for (int step = 0; step < Subject.STEPS; step++) {
      machine.act(step);
    }
    machine.restore(machine.save());
    return true;
  }
}
