import org.jspecify.annotations.NullMarked;

/** Devices other than keyboards that use the link: the AN1723 thermometer and the PS/2 mouse. */
@NullMarked
module dev.keywire.peripherals {
  requires static org.jspecify;
  requires com.google.common;
  requires dev.keywire.bus;

  exports dev.keywire.peripherals;
  exports dev.keywire.peripherals.mouse to
      dev.keywire;
  exports dev.keywire.peripherals.thermometer to
      dev.keywire;
}
