package dev.keywire.display.ui;

/** A rectangle, with y growing downwards. */
public record Box(double x, double y, double width, double height) {
  public static Box between(double left, double top, double right, double bottom) {
    return new Box(left, top, right - left, bottom - top);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
  }

  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  public Box union(Box other) {
    return between(
        Math.min(x, other.x),
        Math.min(y, other.y),
        Math.max(right(), other.right()),
        Math.max(bottom(), other.bottom()));
  }

  public Box inset(double all) {
    return inset(all, all);
  }

  public Box inset(double across, double down) {
    return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
  }

  public Box moved(double across, double down) {
    return new Box(x + across, y + down, width, height);
  }

  public Box centred(double newWidth, double newHeight) {
    return inset((width - newWidth) / 2, (height - newHeight) / 2);
  }

  public Box takeLeft(double amount) {
    return new Box(x, y, amount, height);
  }

  public Box takeRight(double amount) {
    return new Box(right() - amount, y, amount, height);
  }

  public Box takeTop(double amount) {
    return new Box(x, y, width, amount);
  }

  public Box takeBottom(double amount) {
    return new Box(x, bottom() - amount, width, amount);
  }

  public Box dropLeft(double amount) {
    return takeRight(width - amount);
  }

  public Box dropRight(double amount) {
    return takeLeft(width - amount);
  }

  public Box dropTop(double amount) {
    return takeBottom(height - amount);
  }

  public Box dropBottom(double amount) {
    return takeTop(height - amount);
  }

  /** One of {@code count} equal columns with a gap between neighbours. */
  public Box column(int index, int count, double gap) {
    double pitch = (width + gap) / count;
    return new Box(x + index * pitch, y, pitch - gap, height);
  }

  /** One of {@code count} equal rows. */
  public Box row(int index, int count) {
    return new Box(x, y + index * height / count, width, height / count);
  }
}
