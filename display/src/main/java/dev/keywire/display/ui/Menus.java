package dev.keywire.display.ui;

import dev.keywire.display.ui.Canvas.Align;
import java.util.List;
import java.util.function.Supplier;

/** Drop-down menus, of which at most one is open. */
public final class Menus {
  private static final double ROW_HEIGHT = 44;

  /** One choice, with a line that says what it is. */
  public record Item(
      String name, String description, boolean chosen, Runnable choose, boolean closes) {
    public Item(String name, String description, boolean chosen, Runnable choose) {
      this(name, description, chosen, choose, true);
    }

    /** One that changes the menu's items, and leaves it open. */
    public static Item leadingOn(String name, String description, Runnable choose) {
      return new Item(name, description, false, choose, false);
    }
  }

  private String open = "";
  private Box anchor = new Box(0, 0, 0, 0);
  private List<Item> openItems = List.of();

  /** Adds a menu's label and its button, which shows the chosen item. */
  public void add(Canvas canvas, Toolbar toolbar, String label, List<Item> items) {
    double widest =
        items.stream().mapToDouble(item -> canvas.width(item.name, Theme.BODY)).max().orElse(0);
    Box box = toolbar.take(widest + 42);
    toolbar.label(label);
    boolean hovered = canvas.control(label, box, Gesture.onPress(() -> open = label));
    canvas.fill(box, 6, hovered || open.equals(label) ? Theme.HOVER : Theme.RAISED);
    items.stream()
        .filter(Item::chosen)
        .forEach(item -> canvas.text(box.dropLeft(11), item.name, Theme.BODY));
    double x = box.right() - 15;
    double y = box.centreY();
    canvas.path(1.5, Theme.MUTED, x - 4, y - 2, x, y + 2, x + 4, y - 2);
    if (open.equals(label)) {
      anchor = box;
      openItems = items;
    }
  }

  /** Adds a plain button that opens a menu, whose items are asked for only while it is open. */
  public void addButton(
      Toolbar toolbar, String label, Runnable opening, Supplier<List<Item>> items) {
    Runnable press =
        () -> {
          opening.run();
          open = label;
        };
    Box box = toolbar.button(label, open.equals(label), press);
    if (open.equals(label)) {
      anchor = box;
      openItems = items.get();
    }
  }

  /** Returns whether a menu was open. */
  public boolean close() {
    boolean wasOpen = !open.isEmpty();
    open = "";
    return wasOpen;
  }

  /** Draws the open menu. Call it last, so that it lies over everything else. */
  public void drawOpen(Canvas canvas) {
    if (open.isEmpty()) {
      return;
    }
    canvas.control("outside the menu", canvas.area(), Gesture.onPress(() -> open = ""));
    double width = anchor.width();
    for (Item item : openItems) {
      width = Math.max(width, canvas.width(item.description, Theme.LABEL) + 56);
    }
    double left = Math.min(anchor.x(), canvas.area().right() - Theme.GAP - width);
    Box list = new Box(left, anchor.bottom() + 6, width, openItems.size() * ROW_HEIGHT + 12);
    canvas.glow(list.moved(0, 6), 22, 0xFF000000);
    canvas.fill(list, Theme.RADIUS, Theme.RAISED);
    canvas.border(list, Theme.RADIUS, 1, Theme.HOVER);
    for (int i = 0; i < openItems.size(); i++) {
      drawItem(canvas, list.inset(6).row(i, openItems.size()), openItems.get(i));
    }
  }

  private void drawItem(Canvas canvas, Box row, Item item) {
    Runnable choose =
        () -> {
          open = item.closes ? "" : open;
          item.choose.run();
        };
    if (canvas.control(item.name, row, Gesture.onPress(choose))) {
      canvas.fill(row, 6, Theme.HOVER);
    }
    if (item.chosen) {
      canvas.dot(row.x() + 15, row.centreY(), 8, Theme.AMBER);
    }
    Box lines = row.dropLeft(30).inset(0, 5);
    canvas.text(lines.row(0, 2), item.name, Theme.TITLE.sized(12), Align.LEFT);
    canvas.text(lines.row(1, 2), item.description, Theme.LABEL, Align.LEFT);
  }
}
