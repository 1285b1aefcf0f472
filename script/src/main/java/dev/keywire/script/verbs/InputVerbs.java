package dev.keywire.script.verbs;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.keywire.Keystrokes;
import dev.keywire.Keywire;
import dev.keywire.Layout;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.UserText;
import dev.keywire.input.Braces;
import dev.keywire.keyboard.Key;
import dev.keywire.keyboard.KeyboardModel;
import dev.keywire.peripherals.MouseButton;
import dev.keywire.script.session.Session;
import dev.keywire.script.syntax.Numbers;
import dev.keywire.script.syntax.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The verbs that stand for the user's hands. */
final class InputVerbs {
  /** How long a tapping finger takes over each press and each release. */
  private static final long FINGER_TIME = Nanos.millis(50);

  /** A click is held for longer than a mouse at its slowest rate takes between samples. */
  private static final long CLICK_TIME = Nanos.millis(110);

  private static final int MAX_MOVE = 32_767;
  private static final String USB = "usb:";
  private static final String SET_1 = "set1:";

  private Layout layout = Layout.US;

  void addTo(Map<String, Function<Words, Request>> verbs) {
    verbs.put("key", InputVerbs::key);
    verbs.put("tap", InputVerbs::tap);
    verbs.put("type", words -> typing(Keystrokes.parse(words.text("text", true), layout)));
    verbs.put("paste", words -> typing(Keystrokes.ofText(words.text("text", true), layout)));
    verbs.put("layout", this::layout);
    verbs.put("typing", InputVerbs::controlTyping);
    verbs.put("mouse", InputVerbs::mouse);
  }

  static List<Key> keys(Words words) {
    return words.list(() -> keyNamed(words.next("a key")));
  }

  private static Key keyNamed(String word) {
    String name = Ascii.toLowerCase(word);
    Optional<Key> key;
    if (name.startsWith(USB)) {
      key = Key.fromUsbUsage(Numbers.hex("a usage", name.substring(USB.length()), 0xFFFFFF));
    } else if (name.startsWith(SET_1)) {
      key = Key.fromSet1(Numbers.hex("a make code", name.substring(SET_1.length()), 0xFFFFFF));
    } else {
      return Key.parse(word);
    }
    return key.orElseThrow(
        () -> new IllegalArgumentException("no key has the code " + UserText.quote(word)));
  }

  private static Request key(Words words) {
    String action = words.choice("key action", "down", "up", "release-all");
    if (action.equals("release-all")) {
      return Request.of(session -> session.keywire().releaseAll());
    }
    List<Key> keys = keys(words);
    return action.equals("down")
        ? Request.of(session -> keys.forEach(key -> press(session, key)))
        : Request.of(session -> keys.forEach(session.keywire()::keyUp));
  }

  private static void press(Session session, Key key) {
    remarkIfMissing(session, key);
    session.keywire().keyDown(key);
  }

  static void remarkIfMissing(Session session, Key key) {
    KeyboardModel keyboard = session.keywire().configuration().keyboard();
    if (!keyboard.has(key)) {
      String instead = keyboard.keyFor(key).map(other -> "; using " + other.code()).orElse("");
      session.observer().remark(keyboard.id() + " has no " + key.code() + instead);
    }
  }

  private static Request tap(Words words) {
    List<List<Key>> chords =
        words.list(() -> List.copyOf(Braces.parseChord(words.next("a key"), InputVerbs::keyNamed)));
    return Request.of(session -> chords.forEach(chord -> tap(session, chord)));
  }

  private static void tap(Session session, List<Key> chord) {
    if (session.keywire().isTyping()) {
      // Typing waits for a reader, so the tap cannot wait for the typing. It joins the queue.
      String names = chord.stream().map(Key::code).collect(joining("+", "{", "}"));
      session.type(Keystrokes.parse(names, Layout.US));
      return;
    }
    for (Key key : chord) {
      press(session, key);
      session.advanceBy(FINGER_TIME);
    }
    for (Key key : Lists.reverse(chord)) {
      session.keywire().keyUp(key);
      session.advanceBy(FINGER_TIME);
    }
  }

  private static Request typing(Keystrokes keystrokes) {
    return Request.instant(session -> session.type(keystrokes));
  }

  private Request layout(Words words) {
    Layout chosen = Layout.parse(words.next("a layout"));
    words.finish();
    layout = chosen;
    return Request.NOTHING;
  }

  private static Request controlTyping(Words words) {
    String action = words.choice("typing action", "cancel", "pause", "resume");
    return action.equals("cancel")
        ? Request.of(Session::cancelTyping)
        : Request.of(session -> session.setTypingPaused(action.equals("pause")));
  }

  private static Request mouse(Words words) {
    String action = words.choice("mouse action", "move", "wheel", "down", "up", "click", "send");
    return switch (action) {
      case "send" -> DriverVerbs.sendToMouse(words);
      case "move" -> move(counts(words), counts(words), words.hasNext() ? counts(words) : 0);
      case "wheel" -> move(0, 0, counts(words));
      case "click" -> click(button(words));
      default -> setButton(button(words), action.equals("down"));
    };
  }

  private static int counts(Words words) {
    return words.integer("a distance", -MAX_MOVE, MAX_MOVE);
  }

  private static MouseButton button(Words words) {
    return UserText.choose(
        "button",
        words.next("a button"),
        MouseButton.values(),
        button -> Ascii.toLowerCase(button.name()));
  }

  private static Request move(int dx, int dy, int dz) {
    return withMouse(session -> session.keywire().moveMouse(dx, dy, dz));
  }

  private static Request setButton(MouseButton button, boolean down) {
    return withMouse(session -> session.keywire().mouseButton(button, down));
  }

  private static Request click(MouseButton button) {
    return withMouse(
        session -> {
          Keywire keywire = session.keywire();
          keywire.mouseButton(button, true);
          session.advanceBy(CLICK_TIME);
          keywire.mouseButton(button, false);
          session.advanceBy(CLICK_TIME);
        });
  }

  private static Request withMouse(Consumer<Session> action) {
    return Request.of(action)
        .needing(
            session ->
                checkState(
                    session.keywire().configuration().mouse().isPresent(),
                    "there is no mouse; ps2, ami and superio can have one"));
  }
}
