package dev.keywire.display.ui;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands mouse events to the controls of the picture last drawn. The last one drawn is on top. */
public final class Pointer {
  /** A part of the picture that answers to the mouse. Its name stays the same between pictures. */
  public record Control(String name, Box box, Gesture gesture) {}

  private List<Control> controls = List.of();
  private double x = -1;
  private double y = -1;
  private @Nullable Gesture dragged;

  public void setControls(List<Control> controls) {
    this.controls = controls;
  }

  public void moveTo(double newX, double newY) {
    if (dragged != null) {
      dragged.drag(newX, newX - x);
    }
    x = newX;
    y = newY;
  }

  /** The mouse left the window. A drag goes on until the button comes up. */
  public void leave() {
    y = -1;
  }

  public void press() {
    release();
    Gesture pressed = hovered().map(Control::gesture).orElse(null);
    dragged = pressed;
    if (pressed != null) {
      pressed.press(x);
    }
  }

  public void pressSecondary() {
    hovered().ifPresent(control -> control.gesture.pressSecondary());
  }

  public void release() {
    if (dragged != null) {
      dragged.release();
      dragged = null;
    }
  }

  public void scroll(double notches) {
    hovered().ifPresent(control -> control.gesture.scroll(x, notches));
  }

  /** The control under the mouse. */
  Optional<Control> hovered() {
    return Lists.reverse(controls).stream().filter(c -> c.box.contains(x, y)).findFirst();
  }
}
