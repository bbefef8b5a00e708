package dev.thicket.bench.speed.grammars;

import dev.thicket.Engine;
import dev.thicket.Grammar;
import dev.thicket.Limit;
import dev.thicket.Options;
import dev.thicket.bench.support.AntlrCase;
import dev.thicket.bench.support.GeneratedParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A grammar of grammars-v4, which is in the folder {@code top}, with its cases. */
record CaseGrammar(Path top, List<AntlrCase> cases) {
  /** Tables that need more steps take seconds to build, or to be refused. */
  private static final long TABLE_WORK = 20_000_000;

  /** The path of its main file within grammars-v4. */
  String name() {
    return cases.get(0).grammar().split(",", -1)[0];
  }

  Grammar compile() throws IOException {
    return cases.get(0).compile(top);
  }

  Grammar compile(Engine engine) {
    Options options = Options.defaults().start(cases.get(0).start()).assumePredicates(true);
    try {
      return Grammar.compile(
          top.resolve(name()), options.engine(engine).limit(Limit.TABLE_WORK, TABLE_WORK));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole example files that ANTLR accepts. */
  List<String> examples() throws IOException {
    List<String> texts = new ArrayList<>();
    for (AntlrCase each : cases) {
      if (each.accepts() && each.cut().equals(AntlrCase.NONE)) {
        texts.add(each.text(top));
      }
    }
    return texts.stream().distinct().toList();
  }

  /**
   * ANTLR's parser, which is generated only if the cache does not have it yet. It is empty, and a
   * line says why, if ANTLR cannot make one in Java.
   */
  Optional<GeneratedParser> generated(Path cache) throws IOException {
    Path work = Files.createDirectories(cache.resolve(name().replace(".g4", "")));
    try {
      return Optional.of(new GeneratedParser(top.resolve(name()), cases.get(0).start(), work));
    } catch (IllegalArgumentException | ReflectiveOperationException | LinkageError e) {
      System.out.println(name() + " has no generated parser: " + e);
      return Optional.empty();
    }
  }
}
