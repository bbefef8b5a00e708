/**
 * Answers each question about the trees of an accepted input by the cheapest means that its engine
 * offers. Imports the interface of an engine, and {@code result}.
 */
@NullMarked
package dev.thicket.internal.engine.query;

import org.jspecify.annotations.NullMarked;
