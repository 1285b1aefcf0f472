import org.jspecify.annotations.NullMarked;

/** The Cambridge Z88's keys, and the keyboard side of its Blink gate array. */
@NullMarked
module dev.keywire.blink {
  requires static org.jspecify;
  requires com.google.common;
  requires dev.keywire.bus;
  requires transitive dev.keywire.keyboard;

  exports dev.keywire.blink;
  exports dev.keywire.blink.machine to
      dev.keywire,
      dev.keywire.script;
}
