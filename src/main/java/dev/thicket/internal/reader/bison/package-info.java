/**
 * Reads Bison's {@code .y} files. Imports {@code notation}, for the token rules beside a grammar,
 * and what that does.
 */
@NullMarked
package dev.thicket.internal.reader.bison;

import org.jspecify.annotations.NullMarked;
