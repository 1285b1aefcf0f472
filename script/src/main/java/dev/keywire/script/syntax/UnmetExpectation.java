package dev.keywire.script.syntax;

/** The line was sound, but the machine did not do what it expected or waited for. */
public final class UnmetExpectation extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What happened instead, in a few words. */
  public final String instead;

  public UnmetExpectation(String message, String instead) {
    super(message);
    this.instead = instead;
  }

  public static UnmetExpectation expected(String wanted, String got) {
    return new UnmetExpectation("expected " + wanted + ", got " + got, got);
  }
}
