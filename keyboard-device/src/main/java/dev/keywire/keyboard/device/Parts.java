package dev.keywire.keyboard.device;

import dev.keywire.bus.Scheduler;

/** The parts that every keyboard has, for its own scanner and commands to work on. */
record Parts(
    Scheduler scheduler,
    Profile.Scan scan,
    Contacts contacts,
    Settings settings,
    KeyEncoder encoder,
    Outbox outbox) {}
