import org.jspecify.annotations.NullMarked;

/** A small text-mode PC that runs DOS programs, as a client of the plugin API. */
@NullMarked
module dev.keywire.dos {
  requires static org.jspecify;
  requires com.google.common;
  requires transitive dev.keywire;

  exports dev.keywire.dos;
}
