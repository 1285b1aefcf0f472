package dev.keywire.analyser.text;

import com.google.common.base.Ascii;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something the user can put right. It ends the command with one line and exit code 2. */
public final class BadInput extends RuntimeException {
  public static final int EXIT_CODE = 2;

  private static final long serialVersionUID = 1;

  /** The message names the cause and the place, without a full stop. */
  public BadInput(String message) {
    super(message);
  }

  public BadInput(String message, Throwable cause) {
    super(message, cause);
  }

  /** Runs code that checks what the user gave, and makes its refusal a {@code BadInput}. */
  public static <T> T checking(Supplier<T> parser) {
    return checking("", parser);
  }

  /** The same, with words to go before the reason, such as "--type: ". */
  public static <T> T checking(String prefix, Supplier<T> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException e) {
      throw new BadInput(prefix + e.getMessage(), e);
    }
  }

  /** The choice that an option names, if the option was given. */
  public static <T> Optional<T> choosing(String what, @Nullable String text, T[] choices) {
    Function<T, String> idOf = choice -> Ascii.toLowerCase(choice.toString());
    return Optional.ofNullable(text)
        .map(name -> checking(() -> UserText.choose(what, name, choices, idOf)));
  }

  /** Says "cannot read FILE: why". */
  public static BadInput cannotRead(Object file, IOException cause) {
    return new BadInput(FileErrors.cannot("read", file, cause), cause);
  }

  /** Says "cannot write FILE: why". */
  public static BadInput cannotWrite(Object file, IOException cause) {
    return new BadInput(FileErrors.cannot("write", file, cause), cause);
  }
}
