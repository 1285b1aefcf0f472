package dev.keywire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.nio.file.Path;

/** Debian's sigrok-cli. */
final class Sigrok {
  private Sigrok() {}

  static String run(String... arguments) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Lists.asList(Outside.tool("sigrok-cli").toString(), arguments))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** What its PS/2 decoder reads from one of our recordings, in the form of {@code --bytes}. */
  static String bytesIn(Path vcd) throws IOException, InterruptedException {
    String decoder = "ps2:clk=clock:data=data";
    return run("-i", vcd.toString(), "-I", "vcd:downsample=1000", "-P", decoder, "-A", "ps2=word")
        .lines()
        .map(line -> Ascii.toUpperCase(line.replace("ps2-1: Data: ", "")))
        .collect(joining(" "));
  }
}
