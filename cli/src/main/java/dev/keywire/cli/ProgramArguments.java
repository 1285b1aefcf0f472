package dev.keywire.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Sorts a command line into our options and the program's words. After the program's name only what
 * starts with two hyphens is ours, so DOS switches such as {@code -h} pass, and a slip in an
 * option's name does not.
 */
final class ProgramArguments implements IParameterPreprocessor {
  private static final String END_OF_OPTIONS = "--";

  @Override
  public boolean preprocess(
      Stack<String> words, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
    List<String> ours = new ArrayList<>();
    List<String> programs = new ArrayList<>();
    boolean optionsEnded = false;
    while (!words.isEmpty()) {
      String word = words.pop();
      if (optionsEnded || !word.startsWith(programs.isEmpty() ? "-" : "--")) {
        programs.add(word);
      } else if (word.equals(END_OF_OPTIONS)) {
        optionsEnded = true;
      } else {
        OptionSpec option = command.optionsMap().get(word);
        ours.add(word);
        if (option != null && option.arity().min() > 0) {
          if (words.isEmpty()) {
            programs.clear(); // Leaves picocli to say that the value is missing.
          } else {
            ours.add(words.pop());
          }
        }
      }
    }
    if (!programs.isEmpty()) {
      ours.add(END_OF_OPTIONS);
      ours.addAll(programs);
    }
    Collections.reverse(ours);
    words.addAll(ours);
    return false;
  }
}
