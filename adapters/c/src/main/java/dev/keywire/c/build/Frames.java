package dev.keywire.c.build;

import java.util.regex.Pattern;

/**
 * Trims the upkeep of TeaVM's shadow stack. Before each call and each check, a function notes its
 * place there. Only its own handlers and stack traces read that, and we print no traces.
 */
final class Frames {
  private static final Pattern NOTE = Pattern.compile("TEAVM_WITH_CALL_SITE_ID\\(\\d+, ");
  private static final Pattern PUSH = Pattern.compile("TEAVM_ALLOC_STACK\\(INT32_C\\(\\d+\\)\\);");
  private static final String PUSH_EMPTY = "TEAVM_ALLOC_STACK(INT32_C(0));";

  private Frames() {}

  static String trim(String function) {
    if (function.contains("TEAVM_TRY") || !PUSH.matcher(function).find()) {
      return function;
    }
    String trimmed = NOTE.matcher(function).replaceAll("(");
    // A frame with no handler and no object has nothing to show.
    return trimmed.contains(PUSH_EMPTY)
        ? trimmed.replace(PUSH_EMPTY, "").replace("TEAVM_RELEASE_STACK;", "")
        : PUSH.matcher(trimmed).replaceFirst("$0 TEAVM_CALL_SITE(-1);");
  }
}
