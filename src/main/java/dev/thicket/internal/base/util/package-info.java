/** General helpers that know nothing of grammars. Imports no other package. */
@NullMarked
package dev.thicket.internal.base.util;

import org.jspecify.annotations.NullMarked;
