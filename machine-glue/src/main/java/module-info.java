import org.jspecify.annotations.NullMarked;

/** The plugin API. Start at {@link dev.keywire.Keywire}. */
@NullMarked
module dev.keywire {
  requires static org.jspecify;
  requires com.google.common;
  requires dev.keywire.bus;
  requires dev.keywire.controller;
  requires transitive dev.keywire.blink;
  requires transitive dev.keywire.keyboard;
  requires transitive dev.keywire.peripherals;

  exports dev.keywire;
  exports dev.keywire.input to
      dev.keywire.script,
      dev.keywire.cli;
  exports dev.keywire.machine to
      dev.keywire.analyser,
      dev.keywire.script,
      dev.keywire.display,
      dev.keywire.cli;
  exports dev.keywire.snapshot to
      dev.keywire.script;
  exports dev.keywire.z88;
}
