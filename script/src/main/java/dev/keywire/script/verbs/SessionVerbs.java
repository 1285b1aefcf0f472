package dev.keywire.script.verbs;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.io.BaseEncoding;
import dev.keywire.bus.UserText;
import dev.keywire.script.session.Notice;
import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** The verbs for a host's housekeeping: notices, power and snapshots. */
final class SessionVerbs {
  private static final int MAX_PATH_LENGTH = 4096;

  private SessionVerbs() {}

  static void addTo(Parser<Session> parser) {
    parser.add("notify", SessionVerbs::notices);
    parser.add("power", SessionVerbs::power);
    parser.add("snapshot", words -> snapshot());
    parser.add("restore", SessionVerbs::restore);
    parser.add("save", SessionVerbs::save);
    parser.add("load", SessionVerbs::load);
  }

  private static Action<Session> notices(Words words) {
    if (words.accept("off")) {
      return Action.of(session -> session.notices().clear());
    }
    List<Notice> wanted = words.list(() -> words.constant("notice", Notice.values()));
    return Action.of(session -> session.notices().addAll(wanted));
  }

  private static Action<Session> power(Words words) {
    words.choice("power action", "cycle");
    return Action.of(Session::powerCycle);
  }

  private static Action<Session> snapshot() {
    return Action.instantAnswer(
        session ->
            session.save(
                snapshot -> {
                  Reply reply = Reply.of(Base64.getEncoder().encodeToString(snapshot), "");
                  session.snapshots().remember(snapshot);
                  return reply;
                }));
  }

  private static Action<Session> restore(Words words) {
    if (!words.hasNext()) {
      return Action.instant(session -> session.restore(session.snapshots().latest()));
    }
    byte[] snapshot;
    try {
      snapshot = BaseEncoding.base64().decode(words.nextInPlace("a snapshot"));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("not a snapshot in base64; load reads a file", e);
    }
    return Action.instant(session -> session.restore(snapshot));
  }

  private static Action<Session> save(Words words) {
    Path file = file(words);
    return Action.instantAnswer(
        session ->
            session.save(
                snapshot -> {
                  session.snapshots().write(file, snapshot);
                  return Reply.NONE;
                }));
  }

  private static Action<Session> load(Words words) {
    Path file = file(words);
    return Action.instant(session -> session.load(file));
  }

  /** Takes no escapes, so that a Windows path can be written as it is. */
  private static Path file(Words words) {
    String name = words.text("a file", false);
    String refusal = UserText.quote(name) + " is not a file name";
    checkArgument(!name.isEmpty() && name.length() <= MAX_PATH_LENGTH, "%s", refusal);
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(refusal, e);
    }
  }
}
