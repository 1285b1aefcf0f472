package dev.keywire.cli;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.keywire.bus.UserText;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts picocli's complaints about a command line in the words of our other messages. */
final class Misuse {
  /** Less of a name than this is no clue to an option. */
  private static final int SHORTEST_CLUE = 3;

  private Misuse() {}

  /** One line. {@code commands} says which commands there are. */
  static String describe(ParameterException e, String commands) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String help = "see " + command.qualifiedName() + " --help";
    if (e instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      String quoted = UserText.quote(word);
      boolean isOption = unmatched.isUnknownOption();
      if (command.parent() == null) {
        return isOption
            ? "a command must come before " + quoted + "; " + commands
            : "unknown command " + quoted + "; " + commands;
      }
      return isOption
          ? "unknown option " + quoted + "; " + suggestion(word, command).orElse(help)
          : "unexpected argument " + quoted + "; " + help;
    }
    if (e instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      return nameOf(first) + (first.isOption() ? " needs a value; " : " is missing; ") + help;
    }
    if (e instanceof OverwrittenOptionException twice) {
      return nameOf(twice.getOverwritten()) + " can be given only once";
    }
    if (e.getCause() instanceof TypeConversionException cause && e.getArgSpec() != null) {
      return nameOf(e.getArgSpec()) + ": " + cause.getMessage();
    }
    return String.valueOf(e.getMessage());
  }

  /** Catches a name that is cut short, runs on, or has the wrong case or number of hyphens. */
  private static Optional<String> suggestion(String word, CommandSpec command) {
    String clue = "--" + Ascii.toLowerCase(CharMatcher.is('-').trimLeadingFrom(word));
    List<String> near =
        command.options().stream()
            .map(OptionSpec::longestName)
            .filter(name -> name.startsWith(clue) || clue.startsWith(name))
            .toList();
    return near.size() == 1 && clue.length() >= "--".length() + SHORTEST_CLUE
        ? Optional.of("did you mean " + near.get(0) + "?")
        : Optional.empty();
  }

  private static String nameOf(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}
