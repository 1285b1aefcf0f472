package dev.keywire.script.verbs;

import java.util.function.Consumer;

/** What a line does to a session of type {@code S}, which is a PC's or a Z88's. */
@FunctionalInterface
public interface Action<S> {
  Reply run(S session);

  /**
   * Throws if the line cannot be carried out with a session's parts. It takes no time and touches
   * no file, so a whole script can be tried on a spare session before it runs.
   */
  default void rehearse(S spare) {}

  /** An action with no reply. */
  static <S> Action<S> of(Consumer<S> deed) {
    return session -> {
      deed.accept(session);
      return Reply.NONE;
    };
  }

  /** An action that takes no time and checks its own arguments, and so is its own rehearsal. */
  static <S> Action<S> instant(Consumer<S> deed) {
    return instantAnswer(of(deed));
  }

  /** The same with a reply. What the spare machine answers is beside the point. */
  static <S> Action<S> instantAnswer(Action<S> action) {
    return new Rehearsed<>(action, action::run);
  }

  /** An action that comes after a check, which changes nothing and is its rehearsal. */
  static <S> Action<S> needing(Consumer<S> check, Consumer<S> deed) {
    return new Rehearsed<>(of(check.andThen(deed)), check);
  }

  /** An action, and what stands in for it on a spare session. */
  record Rehearsed<S>(Action<S> action, Consumer<S> rehearsal) implements Action<S> {
    @Override
    public Reply run(S session) {
      return action.run(session);
    }

    @Override
    public void rehearse(S spare) {
      rehearsal.accept(spare);
    }
  }
}
