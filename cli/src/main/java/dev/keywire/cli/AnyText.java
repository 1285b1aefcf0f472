package dev.keywire.cli;

import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Adds the next word to an option's list, even one such as {@code -h} that picocli would not. */
final class AnyText implements IParameterConsumer {
  @Override
  public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
    if (words.isEmpty()) {
      throw new MissingParameterException(command.commandLine(), option, "no text");
    }
    List<String> texts = option.getValue();
    texts.add(words.pop());
  }
}
