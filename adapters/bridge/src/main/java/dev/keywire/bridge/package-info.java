/**
 * The plugin API as named calls on plain values, so that each other language needs only one way in.
 * Callbacks are left to the language. Internal to Keywire.
 */
@NullMarked
package dev.keywire.bridge;

import org.jspecify.annotations.NullMarked;
