/**
 * A deterministic pushdown automaton over integers, which learns its moves while threads run it.
 * Both passes of the relational engine are one. Imports no other package.
 */
@NullMarked
package dev.thicket.internal.engine.relational.pushdown;

import org.jspecify.annotations.NullMarked;
