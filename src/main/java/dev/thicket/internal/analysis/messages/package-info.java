/**
 * Messages by example: a file of erroneous inputs, each with what to say about errors like it.
 * Imports {@code reach}, {@code example} and the stages before them.
 *
 * <p>A <i>site</i> is where a parse stops, told by the items of its state in the author's names, so
 * that it is the same for all copies of a state. Tables with conflicts may stop at several at once.
 */
@NullMarked
package dev.thicket.internal.analysis.messages;

import org.jspecify.annotations.NullMarked;
