package dev.keywire.controller;

import dev.keywire.bus.AtHostLink;
import dev.keywire.bus.Lines;

/** What the firmware does at each thing that happens on one of its two cables. */
record LinkClient(I8042 loop, boolean isAux) implements AtHostLink.Client {
  @Override
  public void frameBegan() {
    Chip chip = loop.chip;
    loop.exchange.frameBegan(isAux);
    AtHostLink other = chip.link(!isAux);
    if ((other.pulled() & Lines.CLOCK) != 0) {
      return;
    }
    if (chip.password.isLocked()) {
      // Its loop leaves the other device free until the frame has ended.
      other.hold(other.pulled());
    } else if (other.levels() == Lines.BOTH) {
      // Only a device that has begun its own frame can tell that this is a little early.
      other.inhibit();
    } else {
      other.hold(other.pulled());
      loop.after(Span.SHUT_OUT, LoopStep.LISTENING);
    }
  }

  @Override
  public void dataFreed() {
    if (loop.step == LoopStep.AWAITING_FREE_DATA) {
      loop.returnToMainLoop();
    }
  }

  @Override
  public void sent() {
    loop.after(Span.AFTER_ACKNOWLEDGE, LoopStep.ACKNOWLEDGED);
  }

  @Override
  public void received(int value, boolean parityGood) {
    Chip chip = loop.chip;
    loop.shutOutTheOther();
    loop.step = LoopStep.EXCHANGING;
    if (loop.exchange.received(chip, value, parityGood)) {
      int inhibit = chip.isInPcMode() ? 0 : chip.cycles(Span.INHIBIT);
      loop.after(inhibit + loop.exchange.cyclesToDelivery(chip), LoopStep.DELIVERING);
    }
  }

  @Override
  public void glitched() {
    Chip chip = loop.chip;
    loop.shutOutTheOther();
    if (loop.exchange.awaitsAnswer()) {
      loop.listenForAnswer();
    } else {
      chip.ram.increment(isAux ? Ram.AUX_GLITCHES : Ram.GLITCHES);
      loop.returnToMainLoop();
    }
  }

  /** After its own FE the firmware forgets to let data go. */
  @Override
  public void sendTimedOut() {
    loop.exchange.sendTimedOut();
    if (loop.exchange.isRetry()) {
      loop.after(loop.exchange.cyclesToDelivery(loop.chip), LoopStep.DELIVERING);
    } else {
      loop.after(Span.FREE_DATA, LoopStep.GIVING_UP);
    }
  }

  @Override
  public void receiveTimedOut() {
    loop.shutOutTheOther();
    loop.exchange.receiveTimedOut();
    loop.after(loop.exchange.cyclesToDelivery(loop.chip), LoopStep.DELIVERING);
  }
}
