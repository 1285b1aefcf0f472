package dev.keywire;

import dev.keywire.bus.Cable;
import dev.keywire.bus.CableFaults;
import dev.keywire.bus.FrameFormat;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.State;
import dev.keywire.bus.Stateful;

/** Where a device plugs in. The cable carries its power too, so an unplugged device is dead. */
final class Socket implements Stateful {
  final CableFaults faults;
  final FrameFormat format;
  private final Runnable powerOn;
  private final Runnable powerOff;
  private boolean plugged;

  Socket(
      Scheduler scheduler, Cable cable, FrameFormat format, Runnable powerOn, Runnable powerOff) {
    faults = new CableFaults(scheduler, cable, format);
    this.format = format;
    this.powerOn = powerOn;
    this.powerOff = powerOff;
  }

  boolean isPlugged() {
    return plugged;
  }

  void setPlugged(boolean plugged) {
    if (this.plugged != plugged) {
      this.plugged = plugged;
      (plugged ? powerOn : powerOff).run();
    }
  }

  @Override
  public void transfer(State state) {
    plugged = state.flag("plugged", plugged);
    state.part("faults", faults);
  }
}
