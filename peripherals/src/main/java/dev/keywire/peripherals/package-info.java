/** The mice and the thermometer, as the plugin API names them. */
package dev.keywire.peripherals;
