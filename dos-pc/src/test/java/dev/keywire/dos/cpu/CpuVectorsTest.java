package dev.keywire.dos.cpu;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.testing.Outside;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instructions recorded on real chips, from Daniel Balsom's SingleStepTests data sets. */
class CpuVectorsTest {
  /** The recordings list AX BX CX DX CS SS DS ES SP BP SI DI IP FLAGS; segments are 8 and up. */
  private static final int[] ORDER = {0, 3, 1, 2, 9, 10, 11, 8, 4, 5, 6, 7};

  private static final int IP = 12;
  private static final int FLAGS = 13;
  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  @ParameterizedTest
  @CsvSource({"I8088, 8086.tsv.gz, 22048", "I80286, 80286.tsv.gz, 23881"})
  void everyRecordedInstructionMatches(CpuModel model, String file, int count) throws IOException {
    List<String> lines;
    try (var in = Files.newInputStream(Outside.shared("cpu-vectors/" + file));
        var reader = new BufferedReader(new InputStreamReader(new GZIPInputStream(in), UTF_8))) {
      lines = reader.lines().toList();
    }
    List<String> failures = new ArrayList<>();
    BareCpu bare = new BareCpu(model);
    for (String line : lines) {
      List<String> columns = Splitter.on('\t').splitToList(line);
      String difference = run(model, bare, columns);
      if (!difference.isEmpty()) {
        failures.add(columns.get(1) + " from " + columns.get(3) + ":" + difference + "\n");
      }
      if (columns.get(0).equals("F4")) {
        bare = new BareCpu(model);
      }
    }
    assertThat(lines).hasSize(count);
    assertThat(failures.stream().limit(20)).as("%d failures", failures.size()).isEmpty();
  }

  private static String run(CpuModel model, BareCpu bare, List<String> columns) {
    int[] before = words(columns.get(3));
    int[] expected = words(columns.get(5));
    load(bare.registers, before);
    bytes(columns.get(4)).forEach(bare.memory::write8);
    boolean isString = columns.get(0).matches("A[4-7A-F]|6[C-F]");
    do {
      bare.step();
    } while (isString && bare.registers.ip() == before[IP]);

    int[] actual = read(bare.registers, model);
    if (model == CpuModel.I80286 && !columns.get(0).equals("F4")) {
      actual[IP] = actual[IP] + 1 & 0xFFFF; // The recording includes a closing HLT.
    }
    int defined = Integer.parseInt(columns.get(2), 16);
    actual[FLAGS] &= defined;
    expected[FLAGS] &= defined;
    StringBuilder difference = new StringBuilder();
    for (int i = 0; i < actual.length; i++) {
      if (actual[i] != expected[i]) {
        difference.append(" register %d is %04X, not %04X".formatted(i, actual[i], expected[i]));
      }
    }
    bytes(columns.get(6))
        .forEach(
            (address, value) -> {
              if (bare.memory.read8(address) != value) {
                difference.append(" byte %X is not %02X".formatted(address, value));
              }
            });
    return difference.toString();
  }

  private static void load(Registers registers, int[] values) {
    for (int i = 0; i < ORDER.length; i++) {
      if (ORDER[i] < 8) {
        registers.setWord(ORDER[i], values[i]);
      } else {
        registers.setSegment(ORDER[i] - 8, values[i]);
      }
    }
    registers.setIp(values[IP]);
    registers.flags().setWord(values[FLAGS]);
  }

  private static int[] read(Registers registers, CpuModel model) {
    int[] values = new int[FLAGS + 1];
    for (int i = 0; i < ORDER.length; i++) {
      values[i] = ORDER[i] < 8 ? registers.word(ORDER[i]) : registers.segment(ORDER[i] - 8);
    }
    values[IP] = registers.ip();
    values[FLAGS] = registers.flags().word() | model.fixedFlags();
    return values;
  }

  private static int[] words(String column) {
    return WORDS.splitToStream(column).mapToInt(word -> Integer.parseInt(word, 16)).toArray();
  }

  private static Map<Integer, Integer> bytes(String column) {
    Map<Integer, Integer> bytes = new HashMap<>();
    for (String pair : WORDS.split(column)) {
      int[] parts = words(pair.replace('=', ' '));
      bytes.put(parts[0], parts[1]);
    }
    return bytes;
  }
}
