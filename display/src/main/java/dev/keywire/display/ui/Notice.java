package dev.keywire.display.ui;

import java.time.Duration;

/** A line for the user that stays for long enough to be read. */
public final class Notice {
  private static final long STAY = Duration.ofSeconds(8).toNanos();

  private String text = "";
  private long left;

  public void say(String newText) {
    text = newText;
    left = STAY;
  }

  public void advance(long wallNanos) {
    left -= wallNanos;
  }

  /** Writes the notice in a toolbar, or else what stands there at other times. */
  public void draw(Toolbar toolbar, String otherwise) {
    toolbar.caption(
        left > 0 ? text : otherwise, left > 0 ? Theme.BODY.in(Theme.AMBER) : Theme.LABEL);
  }
}
