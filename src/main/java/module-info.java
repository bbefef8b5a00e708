/** Thicket: compiles any context-free grammar at run time. Start at {@code dev.thicket.Grammar}. */
@SuppressWarnings("requires-automatic") // fastutil names its module in the manifest only.
module dev.thicket {
  requires it.unimi.dsi.fastutil.core;
  requires static info.picocli;
  requires static org.jspecify;
}
