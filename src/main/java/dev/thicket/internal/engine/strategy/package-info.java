/** The one place that chooses an engine. Imports the engines and what they do. */
@NullMarked
package dev.thicket.internal.engine.strategy;

import org.jspecify.annotations.NullMarked;
