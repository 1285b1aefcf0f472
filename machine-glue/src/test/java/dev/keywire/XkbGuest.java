package dev.keywire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.keywire.testing.Outside;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns set 1 codes into text by X11's layout files, which owe nothing to our own tables. */
final class XkbGuest {
  private static final Pattern KEYSYM = Pattern.compile("#define XK_(\\w+) .*U\\+(\\p{XDigit}{4})");
  private static final Pattern KEYCODE = Pattern.compile("<(\\w+)> = (\\d+);");
  private static final Pattern SYMBOLS = Pattern.compile("key +<(\\w+)> \\{[^}]*\\[ ([^]]*)]");
  private static final Map<String, String> DEAD_KEYS =
      Map.of(
          "dead_grave", "\u0300`",
          "dead_acute", "\u0301´",
          "dead_circumflex", "\u0302^",
          "dead_diaeresis", "\u0308¨");

  /** X11's key codes are Linux's plus 8, and in the main block Linux's are those of set 1. */
  private static final int KEYCODE_OFFSET = 8;

  private final Map<String, String> characters = new HashMap<>(Map.of("Return", "\n", "Tab", "\t"));
  private final Map<Integer, List<String>> keys = new HashMap<>();
  private final StringBuilder text = new StringBuilder();
  private String deadKey = "";
  private boolean extended;
  private boolean shift;
  private boolean altGr;
  boolean capsLock;

  XkbGuest(String layout) throws IOException, InterruptedException {
    KEYSYM
        .matcher(
            Files.readString(Outside.installed("/usr/include/X11/keysymdef.h", "x11proto-dev")))
        .results()
        .forEach(m -> characters.put(m.group(1), "" + (char) Integer.parseInt(m.group(2), 16)));
    String keymap = compile(layout);
    Map<String, Integer> codes = new HashMap<>();
    KEYCODE
        .matcher(keymap)
        .results()
        .forEach(m -> codes.put(m.group(1), Integer.parseInt(m.group(2)) - KEYCODE_OFFSET));
    Splitter commas = Splitter.on(',').trimResults();
    SYMBOLS
        .matcher(keymap)
        .results()
        .forEach(m -> keys.put(codes.get(m.group(1)), commas.splitToList(m.group(2))));
  }

  private static String compile(String layout) throws IOException, InterruptedException {
    Process xkbcomp =
        new ProcessBuilder(Outside.tool("xkbcomp").toString(), "-w0", "-xkb", "-", "-").start();
    try (OutputStream in = xkbcomp.getOutputStream()) {
      String source =
          "xkb_keymap { xkb_keycodes {include \"evdev\"}; xkb_types {include \"complete\"};"
              + " xkb_compat {include \"complete\"}; xkb_symbols {include \"pc+%s\"}; };";
      in.write(source.replace("%s", layout).getBytes(ISO_8859_1));
    }
    String keymap = new String(xkbcomp.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(xkbcomp.waitFor()).isZero();
    return keymap;
  }

  String text() {
    return text.toString();
  }

  void take(int code) {
    boolean make = code < 0x80;
    if (extended && (code & 0x7F) == 0x38) {
      altGr = make;
    } else if ((code & 0x7F) == 0x2A) {
      shift = make;
    } else if (code == 0x3A) {
      capsLock = !capsLock;
    } else if (make) {
      List<String> levels = keys.get(code);
      type(levels.get(altGr ? 2 : shift ? 1 : 0));
    }
    extended = code == 0xE0;
  }

  private void type(String keysym) {
    if (DEAD_KEYS.containsKey(keysym)) {
      deadKey = DEAD_KEYS.get(keysym);
      return;
    }
    String typed = characters.get(keysym);
    if (capsLock) {
      typed = shift ? typed.toLowerCase(Locale.ROOT) : typed.toUpperCase(Locale.ROOT);
    }
    if (!deadKey.isEmpty()) {
      typed = typed.equals(" ") ? deadKey.substring(1) : typed + deadKey.charAt(0);
    }
    text.append(Normalizer.normalize(typed, Normalizer.Form.NFC));
    deadKey = "";
  }
}
