package dev.keywire.display.ui;

/** What a control does with the mouse. Positions and distances are in the canvas's units. */
public interface Gesture {
  /** The main button went down on the control. */
  default void press(double x) {}

  /** The other button went down on the control. */
  default void pressSecondary() {}

  /** The mouse moved, anywhere, after {@link #press}. */
  default void drag(double x, double distance) {}

  /** The main button came up, anywhere, after {@link #press}. */
  default void release() {}

  /** The wheel turned over the control; away from the user is positive. */
  default void scroll(double x, double notches) {}

  static Gesture onPress(Runnable action) {
    return new Gesture() {
      @Override
      public void press(double x) {
        action.run();
      }
    };
  }
}
