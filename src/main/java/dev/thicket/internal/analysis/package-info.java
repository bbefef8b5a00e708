/**
 * Tools for the author of a grammar: conflicts by example, reachable error states, messages by
 * example and pictures. May import every other stage.
 */
@NullMarked
package dev.thicket.internal.analysis;

import org.jspecify.annotations.NullMarked;
