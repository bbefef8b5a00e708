/**
 * Reads Bison's {@code .y} files. Imports {@code base}, {@code grammar.model}, {@code reader.regex}
 * and, for the token rules beside a grammar, {@code reader.notation}.
 */
@NullMarked
package dev.thicket.internal.reader.bison;

import org.jspecify.annotations.NullMarked;
