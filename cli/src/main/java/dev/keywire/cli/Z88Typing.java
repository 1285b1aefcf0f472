package dev.keywire.cli;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.keywire.blink.Z88Key;
import dev.keywire.input.Durations;
import dev.keywire.z88.Z88;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code z88 --type} asks for: as for {@code run}, but with the Z88's keys and legends. */
final class Z88Typing {
  private static final Pattern ITEM =
      Pattern.compile("\\{\\{|\\{(?<inside>[^}]*+)(?<close>}?)|[^{]++");
  private static final String WAIT = "wait ";

  private final Queue<Consumer<Z88>> steps = new ArrayDeque<>();
  private long resumeAt;

  /** Throws {@link IllegalArgumentException} for the first mistake in the text. */
  Z88Typing(String text) {
    // A spare Z88 says now whether there are keys for the text, and whether it is too long.
    Z88.builder().build().type(text);
    for (Matcher item = ITEM.matcher(text); item.find(); ) {
      try {
        steps.add(step(item));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "at character " + (item.start() + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  /** Runs the Z88 until a time, and takes each step as the one before it is done. */
  void runUntil(Z88 z88, long nanos) {
    while (!steps.isEmpty() && z88.now() < nanos) {
      if (z88.isTyping()) {
        z88.advanceTo(Math.min(nanos, z88.nextEventTime()));
      } else if (z88.now() < resumeAt) {
        z88.advanceTo(Math.min(nanos, resumeAt));
      } else {
        steps.remove().accept(z88);
      }
    }
    z88.advanceTo(nanos);
  }

  boolean isDone(Z88 z88) {
    return steps.isEmpty() && !z88.isTyping();
  }

  private Consumer<Z88> step(Matcher item) {
    if (item.group("inside") == null) {
      String plain = item.group().replace("{{", "{");
      return z88 -> z88.type(plain);
    }
    if (item.group("close").isEmpty()) {
      throw new IllegalArgumentException("this { is never closed; write {{ to type a brace");
    }
    String inside = item.group("inside").strip();
    if (Ascii.toLowerCase(inside).startsWith(WAIT)) {
      long pause = Durations.parse(inside.substring(WAIT.length()));
      return z88 -> resumeAt = z88.now() + pause;
    }
    List<Z88Key> chord = Splitter.on('+').splitToStream(inside).map(Z88Key::parse).toList();
    return z88 -> {
      chord.forEach(z88::keyDown);
      Lists.reverse(chord).forEach(z88::keyUp);
    };
  }
}
