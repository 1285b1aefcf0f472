package dev.keywire.dos.kernel;

/** A failure that DOS reports to the guest, as a set carry and a code in AX. */
final class DosError extends Exception {
  private static final long serialVersionUID = 1;

  /** The codes, each with the class that function 59h gives it. */
  enum Code {
    INVALID_FUNCTION(0x01, 7),
    FILE_NOT_FOUND(0x02, 8),
    PATH_NOT_FOUND(0x03, 8),
    TOO_MANY_OPEN_FILES(0x04, 1),
    ACCESS_DENIED(0x05, 3),
    INVALID_HANDLE(0x06, 7),
    ARENA_DESTROYED(0x07, 7),
    OUT_OF_MEMORY(0x08, 1),
    INVALID_BLOCK(0x09, 7),
    INVALID_ENVIRONMENT(0x0A, 7),
    INVALID_FORMAT(0x0B, 9),
    INVALID_ACCESS(0x0C, 7),
    INVALID_DRIVE(0x0F, 8),
    CURRENT_DIRECTORY(0x10, 3),
    NO_MORE_FILES(0x12, 8),
    FILE_EXISTS(0x50, 12);

    final int number;
    final int errorClass;

    Code(int number, int errorClass) {
      this.number = number;
      this.errorClass = errorClass;
    }
  }

  final Code code;

  DosError(Code code) {
    super(code.name(), null, false, false);
    this.code = code;
  }

  static void require(boolean condition, Code otherwise) throws DosError {
    if (!condition) {
      throw new DosError(otherwise);
    }
  }
}
