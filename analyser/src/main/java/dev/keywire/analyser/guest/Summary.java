package dev.keywire.analyser.guest;

import com.google.common.collect.ImmutableMap;
import dev.keywire.Keywire;
import dev.keywire.Workbench;
import dev.keywire.analyser.devices.BitNames;
import dev.keywire.analyser.devices.KeyboardExplainer;
import dev.keywire.analyser.ports.Party;
import dev.keywire.analyser.ports.StatusByte;
import dev.keywire.bus.Hex;
import dev.keywire.bus.Nanos;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** What a {@link Conversation} came to: the bytes exchanged, and the state that they left. */
public final class Summary implements Conversation.Observer {
  private static final int MAX_BYTES = 64;
  private static final int SET_REPEAT = 0xF3;
  private static final int RESEND = 0xFE;

  /** The keyboard's commands that go back to its own rate. */
  private static final Set<Integer> SET_DEFAULTS = Set.of(0xF5, 0xF6, 0xFF);

  private static final String DEFAULT_RATE = "default";

  /** A program that polls has looked again within this time, which is over a timer tick. */
  private static final long POLLING_GAP = Nanos.millis(60);

  /** The first bytes of a stream, and the number and checksum of the rest. */
  private static final class Bytes {
    private final StringJoiner first = new StringJoiner(" ");
    private final CRC32 checksum = new CRC32();
    private long count;

    void add(int value) {
      if (count++ < MAX_BYTES) {
        first.add(Hex.of(value));
      } else {
        checksum.update(value);
      }
    }

    Fact as(String label) {
      String rest =
          count > MAX_BYTES
              ? " and "
                  + (count - MAX_BYTES)
                  + " more, checksum %08X".formatted(checksum.getValue())
              : "";
      return new Fact(label, count == 0 ? "nothing" : first + rest, count > 0);
    }
  }

  private final Keywire keywire;
  private final Map<Party, Bytes> sent = new EnumMap<>(Party.class);
  private final Map<Party, Bytes> replies = new EnumMap<>(Party.class);
  private final Set<Hazard> hazards = EnumSet.noneOf(Hazard.class);
  private String rate = DEFAULT_RATE;
  private String rateBeforeLastByte = DEFAULT_RATE;
  private int lastSent;
  private @Nullable Map<String, String> firstSettings;

  /** The program's last two reads, the newer first, and the one that it last made again. */
  private @Nullable Access lastRead;

  private @Nullable Access readBefore;
  private @Nullable Access repeatedRead;
  private long repeatedAt;

  public Summary(Keywire keywire) {
    this.keywire = keywire;
    for (Party party : Party.values()) {
      sent.put(party, new Bytes());
      replies.put(party, new Bytes());
    }
  }

  @Override
  public void access(long time, Access access) {
    if (firstSettings == null) {
      firstSettings = settings();
    }
    Party party = access.party();
    if (!access.write() && !access.byBios()) {
      followPolling(time, access);
    }
    // The BIOS stops and starts the keyboard around each key, whatever the program does.
    if (party != null && !(party == Party.CONTROLLER && access.byBios())) {
      Objects.requireNonNull((access.write() ? sent : replies).get(party)).add(access.value());
    }
    if (party == Party.KEYBOARD) {
      followRate(access);
    }
  }

  /** A loop may read both ports, and then it is the status that it waits on. */
  private void followPolling(long time, Access read) {
    if (read.equals(lastRead) || (read.equals(readBefore) && read.port() == StatusByte.PORT)) {
      repeatedRead = read;
      repeatedAt = time;
    }
    readBefore = lastRead;
    lastRead = read;
  }

  /** The keyboard cannot be asked its rate, so this is the last one that it did not refuse. */
  private void followRate(Access access) {
    if (access.write()) {
      rateBeforeLastByte = rate;
      if (SET_DEFAULTS.contains(access.value())) {
        rate = DEFAULT_RATE;
      } else if (lastSent == SET_REPEAT && access.value() < 0x80) {
        rate = KeyboardExplainer.repeatRate(access.value());
      }
      lastSent = access.value();
    } else if (access.value() == RESEND) {
      rate = rateBeforeLastByte;
    }
  }

  @Override
  public void warning(Hazard hazard, Access culprit) {
    hazards.add(hazard);
  }

  /** The same labels for every run: the traffic, the settings as they are now, and the warnings. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    sent.forEach(
        (party, bytes) -> {
          facts.add(bytes.as("sent to " + party.title()));
          facts.add(Objects.requireNonNull(replies.get(party)).as("replies of " + party.title()));
        });
    Map<String, String> first = Objects.requireNonNullElseGet(firstSettings, this::settings);
    settings()
        .forEach((label, last) -> facts.add(new Fact(label, last, !last.equals(first.get(label)))));
    String warnings = String.join("; ", hazards.stream().map(Hazard::title).toList());
    facts.add(new Fact("warnings", hazards.isEmpty() ? "none" : warnings, !hazards.isEmpty()));
    return facts;
  }

  private Map<String, String> settings() {
    Workbench bench = keywire.workbench();
    return ImmutableMap.of(
        "lights", BitNames.lights(bench.leds()),
        "repeat rate", rate,
        "scan code set", Integer.toString(bench.scanCodeSet()),
        "command byte", bench.controller().map(chip -> Hex.of(chip.commandByte())).orElse("n/a"));
  }

  /** The read that the program is making over and over, if it is. */
  public Optional<Access> poll() {
    return Optional.ofNullable(keywire.now() - repeatedAt < POLLING_GAP ? repeatedRead : null);
  }
}
