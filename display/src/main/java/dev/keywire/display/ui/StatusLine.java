package dev.keywire.display.ui;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** A line for the user that stays for long enough to be read. */
public final class StatusLine {
  private static final long STAY = Duration.ofSeconds(8).toNanos();

  private String text = "";
  private long left;

  public void say(String newText) {
    text = newText;
    left = STAY;
  }

  public void dismiss() {
    left = 0;
  }

  /** Types the clipboard's text, or says why not. */
  public void paste(String clipboard, Consumer<String> typist) {
    if (clipboard.isEmpty()) {
      say("There is no text on the clipboard");
      return;
    }
    try {
      typist.accept(clipboard);
    } catch (IllegalArgumentException e) {
      say("Nothing was pasted: " + e.getMessage());
    }
  }

  public void advance(long wallNanos) {
    left -= wallNanos;
  }

  /** Writes the notice in a toolbar, or else a lasting warning, or else the motto. */
  public void draw(Toolbar toolbar, Optional<String> warning, String motto) {
    Optional<String> urgent = left > 0 ? Optional.of(text) : warning;
    toolbar.caption(
        urgent.orElse(motto), urgent.isPresent() ? Theme.BODY.in(Theme.AMBER) : Theme.LABEL);
  }
}
