package dev.keywire.dos.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keywire.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs whose start-up code and C library others wrote. */
class CompiledProgramsTest {
  @TempDir Path folder;

  @Test
  void argumentsComeInAndTheExitCodeGoesOut() throws Exception {
    byte[] program =
        Tools.bcc(
            """
            #include <stdio.h>
            int main(int argc, char **argv) {
              int i;
              for (i = 1; i < argc; i++) printf("%d=%s\\n", i, argv[i]);
              printf("%ld\\n", 100000L * argc);
              return 40 + argc;
            }
            """);
    DosSession session = new DosSession(folder, program, "Alpha", "-b");
    assertThat(session.output()).isEqualTo("1=Alpha\n2=-b\n300000");
    assertThat(session.exitCode()).isEqualTo(43);
  }

  @Test
  void theConsoleGivesLinesAndKeys() throws Exception {
    byte[] program =
        Tools.bcc(
            """
            #include <stdio.h>
            #include <conio.h>
            int main() {
              char name[40];
              printf("Name? ");
              fflush(stdout);
              fgets(name, sizeof name, stdin);
              printf("Hello, %s", name);
              printf("key %c\\n", getch());
              return 0;
            }
            """);
    assertThat(new DosSession(folder, program).type("Adx{Backspace}a{Enter}!").output())
        .isEqualTo("Name? Ada\nHello, Ada\nkey !");
  }

  @Test
  void filesAreCopiedAndDeleted() throws Exception {
    String text = "0123456789".repeat(300);
    Files.writeString(folder.resolve("in.txt"), text);
    byte[] program =
        Tools.bcc(
            """
            #include <stdio.h>
            int main() {
              FILE *in = fopen("in.txt", "rb"), *out = fopen("out.txt", "wb");
              int c;
              while ((c = getc(in)) != EOF) putc(c, out);
              fclose(in);
              fclose(out);
              return unlink("in.txt") == 0 && fopen("in.txt", "r") == NULL ? 0 : 1;
            }
            """);
    assertThat(new DosSession(folder, program).exitCode()).isZero();
    assertThat(folder.toFile().list()).containsExactly("OUT.TXT");
    assertThat(folder.resolve("OUT.TXT")).hasContent(text);
  }
}
