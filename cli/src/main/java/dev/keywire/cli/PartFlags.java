package dev.keywire.cli;

import dev.keywire.Option;
import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A builder's options, as a command's flags. A {@code @Mixin}. */
final class PartFlags<B> {
  private final Map<Option<B>, OptionSpec> flags = new LinkedHashMap<>();

  PartFlags(List<Option<B>> options) {
    options.forEach(option -> flags.put(option, flagFor(option)));
  }

  private static OptionSpec flagFor(Option<?> option) {
    List<String> choices = List.copyOf(option.choices().keySet());
    String from = choices.isEmpty() ? "" : " Choose " + UserText.list(choices, "or") + ".";
    return OptionSpec.builder("--" + option.id())
        .type(option.kind() == Option.Kind.ROM ? Path.class : String.class)
        .description(option.description() + from)
        .paramLabel(
            switch (option.kind()) {
              case CHOICE -> "NAME";
              case FLAG -> "true|false";
              case BYTE -> "HH";
              case TEMPERATURE -> "C|none";
              case ROM -> "FILE";
            })
        .build();
  }

  @Spec
  void joinCommand(CommandSpec command) {
    flags.values().forEach(command::addOption);
  }

  boolean isGiven(String name) {
    return flags.keySet().stream()
        .anyMatch(option -> option.name().equals(name) && isGiven(option));
  }

  private boolean isGiven(Option<B> option) {
    OptionSpec flag = flags.get(option);
    return flag != null && flag.getValue() != null;
  }

  /**
   * Gives the builder each wanted flag that the user has given.
   *
   * @throws BadInput if a value is wrong
   */
  B addTo(B builder, Predicate<Option<B>> isWanted) {
    flags.forEach(
        (option, flag) -> {
          Object value = isWanted.test(option) ? flag.getValue() : null;
          if (value instanceof Path file) {
            RomFile.set(option, builder, file);
          } else if (value instanceof String text) {
            BadInput.checking(
                () -> {
                  option.parse(builder, text);
                  return builder;
                });
          }
        });
    return builder;
  }
}
