package dev.keywire.cli;

import dev.keywire.analyser.text.BadInput;
import dev.keywire.script.Server;
import dev.keywire.script.session.Session;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code keywire serve}: the plugin for hosts that are not written in Java. */
@Command(
    name = "serve",
    description = "Speak the line protocol on standard input and output.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nTry: echo 'inb 0x64' | keywire serve. The lines are in docs/protocol.md.")
public final class ServeCommand implements Runnable {
  @Mixin private ModelOptions models;
  @Mixin private WaveformOptions waveformOptions;

  private final Streams streams;

  public ServeCommand(Streams streams) {
    this.streams = streams;
    models = new ModelOptions(streams);
    waveformOptions = new WaveformOptions(streams);
  }

  @Override
  public void run() {
    Session session = new Session(models.builder());
    try (WaveformFiles waveforms = waveformOptions.open()) {
      waveforms.attach(session);
      Server.serve(session, streams.in(), streams.out());
    } catch (IOException e) {
      throw BadInput.cannotRead("standard input", e);
    }
  }
}
