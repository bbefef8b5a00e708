/**
 * The fast path of character-level grammars: a deterministic automaton that is built as inputs need
 * it, and reads their text with no lexer. It finds verdicts and preferred trees, and leaves every
 * other question, and each input that would make it too large, to the engines. Imports {@code
 * base}, {@code grammar}, {@code lexer} and {@code result.tree}.
 */
@NullMarked
package dev.thicket.internal.engine.characters;

import org.jspecify.annotations.NullMarked;
