/**
 * The model as a recursive transition network, with the facts about it that need no input. Imports
 * {@code model} and {@code base}.
 */
@NullMarked
package dev.thicket.internal.grammar.network;

import org.jspecify.annotations.NullMarked;
