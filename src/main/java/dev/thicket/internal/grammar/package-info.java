/**
 * The grammar as data: its {@code model}, the expansion that makes a plain context-free grammar of
 * it, and that grammar as a transition {@code network}. Imports {@code base}.
 */
@NullMarked
package dev.thicket.internal.grammar;

import org.jspecify.annotations.NullMarked;
