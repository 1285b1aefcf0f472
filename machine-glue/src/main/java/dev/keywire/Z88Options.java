package dev.keywire;

import dev.keywire.blink.ComaRule;
import dev.keywire.z88.Z88;
import java.util.List;

/** The table of a Z88's options. */
final class Z88Options {
  static final List<Option<Z88.Builder>> ALL =
      List.of(
          Setting.choice(
                  "comaRule",
                  "Which data lines end a coma: D7 and D6 together, or any one.",
                  List.of(ComaRule.values()),
                  ComaRule::id,
                  Z88.Builder::comaRule)
              .byDefault(any -> ComaRule.BOTH_LINES),
          new Setting<>(
              "scanRoutine",
              Option.Kind.FLAG,
              "Adds the scanning routine, which takes the place of the CPU and its ROM.",
              (builder, wanted) -> builder.scanRoutine((Boolean) wanted)));

  private Z88Options() {}
}
