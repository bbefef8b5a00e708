/** The one place that chooses an engine. Imports both engines and the stages before them. */
@NullMarked
package dev.thicket.internal.engine.strategy;

import org.jspecify.annotations.NullMarked;
