package dev.keywire.protocol;

/** The line was sound, but the machine did not do what it expected or waited for. */
final class Unmet extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What happened instead, in a few words. */
  final String instead;

  Unmet(String message, String instead) {
    super(message);
    this.instead = instead;
  }

  static Unmet expected(String wanted, String got) {
    return new Unmet("expected " + wanted + ", got " + got, got);
  }
}
