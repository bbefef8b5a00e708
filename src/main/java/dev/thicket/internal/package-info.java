/**
 * Everything that is not exported. Each package here is one stage of the picture in {@code
 * docs/architecture.md}, and imports only the stages before it: {@code base}, {@code grammar},
 * {@code reader}, {@code lexer}, {@code result}, {@code engine}, {@code editing} and {@code
 * analysis}.
 */
@NullMarked
package dev.thicket.internal;

import org.jspecify.annotations.NullMarked;
