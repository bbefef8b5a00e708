/**
 * Named texts, places in them, and the messages that point at those places. Imports {@code
 * base.util}.
 */
@NullMarked
package dev.thicket.internal.base.text;

import org.jspecify.annotations.NullMarked;
