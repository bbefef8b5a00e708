/** Thicket: compiles any context-free grammar at run time. Start at {@link dev.thicket.Grammar}. */
@SuppressWarnings("requires-automatic") // fastutil names its module in the manifest only.
module dev.thicket {
  requires it.unimi.dsi.fastutil.core;
  requires static info.picocli;

  // Not transitive, or each user's module would need it to compile. So the exported classes that
  // have a nullness annotation in a signature suppress the "exports" warning.
  requires static org.jspecify;

  exports dev.thicket;
}
