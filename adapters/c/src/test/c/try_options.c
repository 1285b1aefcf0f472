/*
 * Gives each line of the input to the function that the argument names, as its options. It prints
 * "ok" or the refusal for each.
 */
#include <keywire.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
  int is_z88 = count > 1 && strcmp(arguments[1], "keywire_z88_new") == 0;
  char line[200];
  while (fgets(line, sizeof line, stdin)) {
    line[strcspn(line, "\n")] = '\0';
    keywire *pc = is_z88 ? NULL : keywire_new(line);
    keywire_z88 *z88 = is_z88 ? keywire_z88_new(line) : NULL;
    puts(pc || z88 ? "ok" : keywire_error());
    if (pc) keywire_free(pc);
    if (z88) keywire_z88_free(z88);
  }
  return 0;
}
