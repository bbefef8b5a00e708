/**
 * What every engine offers, and how it reports a syntax error. Imports {@code forest} and what that
 * does.
 */
@NullMarked
package dev.thicket.internal.engine;

import org.jspecify.annotations.NullMarked;
