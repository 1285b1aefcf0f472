/** The keys, and the keyboards that Keywire models. */
package dev.keywire.keyboard;
