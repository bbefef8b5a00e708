/**
 * What trees a grammar can have, worked out before any input: the kinds of node, and the children
 * of each kind. Imports {@code grammar.model} and {@code base}.
 */
@NullMarked
package dev.thicket.internal.result.schema;

import org.jspecify.annotations.NullMarked;
