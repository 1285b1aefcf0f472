package dev.keywire.analyser.guest;

import dev.keywire.Keywire;
import dev.keywire.analyser.ports.Party;
import dev.keywire.analyser.ports.StatusByte;
import dev.keywire.bus.Nanos;
import dev.keywire.machine.Feature;
import dev.keywire.machine.MachineDescription;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Watches a guest's accesses for each {@link Hazard}. It trusts the BIOS's own. */
final class Hazards {
  /** Longer than a reply takes to come, or a handler to finish. */
  private static final long PATIENCE = Nanos.millis(100);

  /** Its answer is the last byte again, which may be a key's. */
  private static final int RESEND = 0xFE;

  /** Echo, identify and reset. The BIOS makes keys of their replies, but not of an acknowledge. */
  private static final Set<Integer> QUESTIONS = Set.of(0xEE, 0xF2, 0xFF);

  /** An access that is still to be followed up. */
  private record Debt(Access access, long time) {}

  private final Keywire keywire;
  private final MachineDescription machine;
  private final BiConsumer<Hazard, Access> found;
  private final Map<Party, Debt> repliesOwed = new EnumMap<>(Party.class);
  private final Map<Party, Debt> lastRequests = new EnumMap<>(Party.class);
  private @Nullable Debt unacknowledged;

  /** {@code found} is given the access that is to blame, which may be an earlier one. */
  Hazards(Keywire keywire, MachineDescription machine, BiConsumer<Hazard, Access> found) {
    this.keywire = keywire;
    this.machine = machine;
    this.found = found;
  }

  void check(Access access, boolean asksForReply, boolean byteWaiting) {
    if (machine.has(Feature.I8042)) {
      if (access.write()) {
        checkWrite(access, asksForReply);
      } else if (access.port() == machine.dataPort()) {
        settle(access);
      }
    } else if (machine.clearPort() != MachineDescription.NO_PORT) {
      checkLatch(access, byteWaiting);
    }
  }

  private void checkWrite(Access access, boolean asksForReply) {
    if (!access.byBios()
        && (keywire.workbench().peekPort(machine.statusPort()) & StatusByte.INPUT_FULL) != 0) {
      found.accept(Hazard.INPUT_FULL, access);
    }
    Party party = access.party();
    if (party != null && asksForReply && (party == Party.CONTROLLER || access.value() != RESEND)) {
      Debt request = new Debt(access, keywire.now());
      lastRequests.put(party, request);
      Debt earlier = access.byBios() ? repliesOwed.remove(party) : repliesOwed.put(party, request);
      if (earlier != null && party == Party.CONTROLLER) {
        found.accept(Hazard.REPLY_NEVER_READ, earlier.access);
      } else if (earlier != null && !access.byBios()) {
        found.accept(Hazard.REPLY_NOT_AWAITED, access);
      }
    }
  }

  /**
   * The BIOS's handlers may take a device's reply. They would make a key of the 8042's, so the
   * program must read that itself, even if only after them.
   */
  private void settle(Access read) {
    if (read.party() != null && read.party() != Party.CONTROLLER) {
      repliesOwed.remove(read.party());
    } else if (!read.byBios()) {
      repliesOwed.remove(Party.CONTROLLER);
    }
  }

  private void checkLatch(Access access, boolean byteWaiting) {
    if (access.port() == machine.clearPort()) {
      if (access.write() && (access.value() >> machine.clearBit() & 1) != 0) {
        if (unacknowledged != null && !unacknowledged.access.write() && isOld(unacknowledged)) {
          found.accept(Hazard.NOT_ACKNOWLEDGED, unacknowledged.access);
        }
        unacknowledged = access.byBios() ? null : new Debt(access, keywire.now());
      } else if (access.write() && !byteWaiting) {
        unacknowledged = null;
      }
    } else if (access.port() == machine.dataPort()) {
      if (access.write()) {
        found.accept(Hazard.SEND_ON_XT, access);
      } else if (byteWaiting && unacknowledged == null) {
        unacknowledged = new Debt(access, keywire.now());
      }
    } else if (access.port() == StatusByte.PORT) {
      found.accept(Hazard.PORT_64_ON_XT, access);
    }
  }

  /**
   * A run that was cut short may have been in the middle of an exchange.
   *
   * @param waiting whose reply is in the output buffer, which may be the later part of one
   */
  void finish(boolean programEnded, @Nullable Party waiting) {
    repliesOwed.values().stream()
        .filter(debt -> isOld(debt) || (programEnded && !isLeftToTheBios(debt.access)))
        .forEach(debt -> found.accept(Hazard.REPLY_NEVER_READ, debt.access));
    Debt request = waiting == null ? null : lastRequests.get(waiting);
    if (request != null && !request.access.byBios() && isOld(request)) {
      found.accept(Hazard.REPLY_NEVER_READ, request.access);
    }
    if (unacknowledged != null && (programEnded || isOld(unacknowledged))) {
      found.accept(Hazard.NOT_ACKNOWLEDGED, unacknowledged.access);
    }
  }

  private static boolean isLeftToTheBios(Access request) {
    return request.party() == Party.KEYBOARD && !QUESTIONS.contains(request.value());
  }

  private boolean isOld(Debt debt) {
    return keywire.now() - debt.time > PATIENCE;
  }
}
