package dev.thicket.bench.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.antlr.v4.runtime.tree.ParseTree;

/** ANTLR's generated parser as a function from a text to its tree, in its fastest mode. */
public final class GeneratedPeer {
  private GeneratedPeer() {}

  /** Generates and compiles the parser in a folder. The function throws on a syntax error. */
  public static Function<String, ParseTree> of(Path grammar, String startRule, Path work)
      throws IOException, ReflectiveOperationException {
    GeneratedParser parser = new GeneratedParser(grammar, startRule, work);
    return text -> (ParseTree) parser.parseInStages(text).orElseThrow();
  }
}
