package dev.keywire.script.verbs;

import dev.keywire.script.session.Session;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What one line asks for.
 *
 * @param rehearsal throws if the line cannot be carried out with a session's parts. It takes no
 *     time and touches no file, so a whole script can be tried on a spare session before it runs.
 */
public record Request(Function<Session, Reply> action, Consumer<Session> rehearsal) {
  static final Request NOTHING = of(session -> {});

  static Request answering(Function<Session, Reply> action) {
    return new Request(action, spare -> {});
  }

  static Request of(Consumer<Session> action) {
    return answering(
        session -> {
          action.accept(session);
          return Reply.NONE;
        });
  }

  /** An action that takes no time and checks its own arguments, and so is its own rehearsal. */
  static Request instant(Consumer<Session> action) {
    return new Request(of(action).action, action);
  }

  /** The same with a reply. What the spare machine answers is beside the point. */
  @SuppressWarnings("ReturnValueIgnored")
  static Request instantAnswer(Function<Session, Reply> action) {
    return new Request(action, action::apply);
  }

  /** This request, after a check that changes nothing. */
  Request needing(Consumer<Session> check) {
    return new Request(
        session -> {
          check.accept(session);
          return action.apply(session);
        },
        check.andThen(rehearsal));
  }
}
