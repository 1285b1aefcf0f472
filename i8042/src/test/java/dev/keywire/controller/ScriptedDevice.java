package dev.keywire.controller;

import dev.keywire.bus.AtDeviceLink;
import dev.keywire.bus.ByteQueue;
import dev.keywire.bus.Cable;
import dev.keywire.bus.CableFaults;
import dev.keywire.bus.DeviceLink;
import dev.keywire.bus.FrameFormat;
import dev.keywire.bus.LinkTiming;
import dev.keywire.bus.Nanos;
import dev.keywire.bus.Scheduler;
import dev.keywire.bus.XtDeviceLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** A device that sends what a test tells it to, acknowledges with FA and honours a resend. */
final class ScriptedDevice implements DeviceLink.Firmware {
  final List<Integer> received = new ArrayList<>();
  final DeviceLink link;
  final CableFaults faults;
  int resets;

  private final ArrayDeque<Integer> outgoing = new ArrayDeque<>();
  private int[] answer = {0xFA};
  private int lastSent;

  ScriptedDevice(Scheduler scheduler, Cable cable, FrameFormat format) {
    link =
        format == FrameFormat.AT
            ? new AtDeviceLink(scheduler, cable, LinkTiming.TYPICAL, this)
            : new XtDeviceLink(scheduler, cable, format, Nanos.millis(10), this);
    faults = new CableFaults(scheduler, cable, format);
    link.setEnabled(true);
  }

  void send(int... values) {
    for (int value : values) {
      outgoing.add(value);
    }
    link.wake();
  }

  void answerWith(int... values) {
    answer = values;
  }

  @Override
  public int nextByte() {
    return outgoing.isEmpty() ? ByteQueue.NONE : outgoing.peek();
  }

  @Override
  public void sent(int value) {
    lastSent = outgoing.remove();
  }

  @Override
  public void received(int value) {
    received.add(value);
    if (value == 0xFE && answer.length > 0) {
      outgoing.addFirst(lastSent);
    } else {
      send(answer);
    }
  }

  @Override
  public void receivedGarbage() {
    send(0xFE);
  }

  @Override
  public void resetRequested() {
    resets++;
  }
}
