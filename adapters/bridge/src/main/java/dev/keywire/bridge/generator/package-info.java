/**
 * Writes the C and JavaScript bindings from the Java API's source, as the build runs. Start at
 * {@link dev.keywire.bridge.generator.Generator}.
 */
@NullMarked
package dev.keywire.bridge.generator;

import org.jspecify.annotations.NullMarked;
