package dev.keywire.analyser.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.bus.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A logic analyser's file, which can be read more than once. Its content tells its format. */
public final class Capture implements AutoCloseable {
  /** The most that a file holds, or that a session unpacks to: 11 minutes at 24 MHz. */
  static final long MAX_BYTES = 16L << 30;

  private static final int HEAD_BYTES = 4096;
  private static final Pattern VCD_KEYWORD =
      Pattern.compile("\\$(?:date|version|comment|timescale|scope|var)\\s");

  private enum Format {
    SESSION,
    VCD,
    CSV
  }

  private final String name;
  private final Path file;
  private final boolean temporary;
  private final Format format;
  private final Charset charset;
  private final double period;

  private Capture(String name, Path file, boolean temporary, byte[] head, double period) {
    this.name = name;
    this.file = file;
    this.temporary = temporary;
    this.period = period;
    format = formatOf(name, head);
    charset = TextScanner.charsetOf(head);
  }

  /**
   * A capture in a file or a named pipe.
   *
   * @param sampleRate such as {@code 24MHz}, if the user gave one
   * @throws BadInput if it cannot be read, is past the limit or is in no format that we know
   */
  public static Capture of(Path file, @Nullable String sampleRate) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInput("cannot read " + name + ": it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (!Files.isRegularFile(file)) {
        return of(name, in, sampleRate);
      }
      if (Files.size(file) > MAX_BYTES) {
        throw new BadInput(name + ": the file is past the limit of 16 GiB");
      }
      return new Capture(name, file, false, in.readNBytes(HEAD_BYTES), periodAt(sampleRate));
    } catch (IOException e) {
      throw BadInput.cannotRead(name, e);
    }
  }

  /** The same for a stream, which is kept in a temporary file until {@link #close}. */
  public static Capture of(String name, InputStream in, @Nullable String sampleRate) {
    double period = periodAt(sampleRate);
    try {
      byte[] head = in.readNBytes(HEAD_BYTES);
      formatOf(name, head);
      Path folder = Path.of(System.getProperty("java.io.tmpdir"));
      return new Capture(name, TemporaryCopy.of(name, head, in, folder), true, head, period);
    } catch (IOException e) {
      throw BadInput.cannotRead(name, e);
    }
  }

  private static double periodAt(@Nullable String rate) {
    if (rate == null) {
      return 0;
    }
    return Units.periodAt(rate)
        .orElseThrow(
            () -> new BadInput(UserText.quote(rate) + " is not a sample rate, as 24MHz is"));
  }

  private static Format formatOf(String name, byte[] head) {
    String bytes = new String(head, ISO_8859_1);
    String text = new String(head, TextScanner.charsetOf(head));
    if (bytes.startsWith("PK\3\4") || bytes.startsWith("PK\5\6")) {
      return Format.SESSION;
    }
    if (bytes.startsWith("\37\213")) {
      throw new BadInput(name + ": the file is packed with gzip; unpack it first");
    }
    if (head.length == 0) {
      throw new BadInput(name + ": the file is empty");
    }
    if (text.indexOf('\0') >= 0) {
      throw new BadInput(name + ": this is not a sigrok session; export the capture as VCD or CSV");
    }
    return VCD_KEYWORD.matcher(text).find() ? Format.VCD : Format.CSV;
  }

  /** Cuts a stream's text back to its last line end, for a stream that was broken off. */
  public void dropUnfinishedLine() {
    if (temporary && format != Format.SESSION) {
      TemporaryCopy.dropUnfinishedLine(file);
    }
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** Begins a reading, in which these channels of volts do not have TTL's thresholds. */
  Samples open(Map<Integer, Thresholds> thresholds) throws IOException {
    if (format == Format.SESSION) {
      return openSession();
    }
    InputStream in = Files.newInputStream(file);
    try {
      TextScanner text = new TextScanner(name, in, charset);
      return format == Format.VCD
          ? new VcdSamples(text, period)
          : new CsvSamples(text, period, thresholds);
    } catch (IOException | BadInput e) {
      in.close();
      throw e;
    }
  }

  private Samples openSession() throws IOException {
    try {
      // Any bytes are a name in this charset, and sigrok's own names are ASCII.
      ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1);
      try {
        return new SigrokSamples(name, zip, period);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (ZipException | IllegalArgumentException e) {
      throw new BadInput(name + ": the zip is damaged or cut short (" + e.getMessage() + ")", e);
    }
  }

  @Override
  public void close() {
    if (temporary) {
      TemporaryCopy.delete(file);
    }
  }
}
