package dev.keywire.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.Keywire;
import dev.keywire.Machine;
import dev.keywire.script.session.Session;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The other end of a server. The machine lasts from call to call, and the layout does not. */
public final class Host {
  public final Session session;

  public Host(Keywire.Builder parts) {
    session = new Session(parts);
  }

  public static Host of(Machine machine) {
    return new Host(Keywire.builder().machine(machine));
  }

  public static Host booted(Machine machine) {
    return of(machine).does("boot");
  }

  public static Host booted(Keywire.Builder parts) {
    return new Host(parts).does("boot");
  }

  /** Every reply and notice. */
  public List<String> say(String... lines) {
    return say(String.join("\n", lines).getBytes(UTF_8));
  }

  public List<String> say(byte[] input) {
    var out = new ByteArrayOutputStream();
    try {
      Server.serve(session, new ByteArrayInputStream(input), new PrintStream(out, false, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(UTF_8).lines().toList();
  }

  /** Asserts that no line fails. */
  public Host does(String... lines) {
    assertThat(say(lines)).noneMatch(reply -> reply.startsWith("FAIL"));
    return this;
  }

  /** The last line's reply, after asserting that no other fails. */
  public String ask(String... lines) {
    List<String> replies = say(lines);
    assertThat(replies.subList(0, replies.size() - 1)).noneMatch(line -> line.startsWith("FAIL"));
    return replies.get(replies.size() - 1);
  }

  public long now() {
    return session.keywire().now();
  }
}
