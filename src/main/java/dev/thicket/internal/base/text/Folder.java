package dev.thicket.internal.base.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The files beside a grammar. Readers get other files in this way only, so that a serialized
 * grammar can take them along.
 */
public interface Folder {
  /** The file with this name, which includes no folder; null if there is none. */
  @Nullable Source find(String name) throws IOException;
}
