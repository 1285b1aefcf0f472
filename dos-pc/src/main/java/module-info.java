import org.jspecify.annotations.NullMarked;

/** A small text-mode PC that runs DOS programs, as a client of the plugin API. */
@NullMarked
module dev.keywire.dos {
  requires com.google.common;
  requires transitive dev.keywire;
  requires static transitive org.jspecify;

  exports dev.keywire.dos;
}
