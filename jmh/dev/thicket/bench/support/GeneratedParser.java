package dev.thicket.bench.support;

import dev.thicket.internal.base.util.Interrupts;
import dev.thicket.oracle.AntlrInterpreter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * The lexer and parser that ANTLR generates for a grammar, compiled together with the sources in
 * the folder {@code Java} beside it. So the grammar's embedded code runs.
 */
public final class GeneratedParser {
  private final Constructor<? extends Lexer> lexers;
  private final Constructor<? extends Parser> parsers;
  private final Method start;
  private final String[] ruleNames;

  /** Generates and compiles the parser in the folder {@code work}, unless that has been done. */
  public GeneratedParser(Path grammar, String startRule, Path work)
      throws IOException, ReflectiveOperationException {
    String name = grammar.getFileName().toString().replace(".g4", "");
    Optional<String> vocabulary =
        Pattern.compile("tokenVocab\\s*=\\s*'?(\\w+)")
            .matcher(Files.readString(grammar))
            .results()
            .map(match -> match.group(1))
            .findFirst();
    Path done = work.resolve(name + ".compiled");
    if (!Files.exists(done)) {
      if (vocabulary.isPresent()) {
        generate(grammar.resolveSibling(vocabulary.get() + ".g4"), work);
      }
      generate(grammar, work);
      compile(List.of(work, grammar.resolveSibling("Java")), work);
      Files.createFile(done);
    }
    ClassLoader loader =
        new URLClassLoader(new URL[] {work.toUri().toURL()}, getClass().getClassLoader());
    Class<?> lexer = loader.loadClass(vocabulary.orElse(name + "Lexer"));
    Class<?> parser = loader.loadClass(vocabulary.isPresent() ? name : name + "Parser");
    lexers = lexer.asSubclass(Lexer.class).getConstructor(CharStream.class);
    parsers = parser.asSubclass(Parser.class).getConstructor(TokenStream.class);
    start = parser.getMethod(startRule);
    ruleNames = (String[]) parser.getField("ruleNames").get(null);
  }

  private static void generate(Path grammar, Path work) {
    String[] arguments = {
      "-o",
      work.toString(),
      "-Xexact-output-dir",
      "-no-listener",
      "-encoding",
      "UTF-8",
      grammar.toAbsolutePath().toString()
    };
    Tool tool = new Tool(arguments);
    tool.processGrammarsOnCommandLine();
    if (tool.getNumErrors() > 0) {
      throw new IllegalArgumentException("ANTLR refuses " + grammar);
    }
  }

  private static void compile(List<Path> folders, Path work) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path"), "-d", work.toString()));
    for (Path folder : folders) {
      try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
        files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
      }
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalArgumentException("the generated parser does not compile");
    }
  }

  /** The tree of a whole text, by the default prediction. */
  public Optional<Object> parse(String text) {
    return parse(tokens(text), PredictionMode.LL);
  }

  /** The tree of a whole text, written as {@link AntlrCase#shape} writes one. */
  public Optional<String> shape(String text) {
    return parse(text).map(tree -> appendShape((ParseTree) tree, new StringBuilder()).toString());
  }

  private StringBuilder appendShape(ParseTree tree, StringBuilder out) {
    if (tree instanceof TerminalNode leaf) {
      return leaf.getSymbol().getType() == Token.EOF ? out : out.append('.');
    }
    out.append('(').append(ruleNames[((RuleContext) tree).getRuleIndex()]);
    for (int i = 0; i < tree.getChildCount(); i++) {
      appendShape(tree.getChild(i), out);
    }
    return out.append(')');
  }

  /** The tree by the two stages that ANTLR advises for speed: SLL, and LL only if that fails. */
  public Optional<Object> parseInStages(String text) {
    CommonTokenStream tokens = tokens(text);
    return parse(tokens, PredictionMode.SLL).or(() -> parse(tokens, PredictionMode.LL));
  }

  private CommonTokenStream tokens(String text) {
    try {
      Lexer lexer = lexers.newInstance(CharStreams.fromString(text));
      lexer.removeErrorListeners();
      lexer.addErrorListener(AntlrInterpreter.FAIL);
      return new CommonTokenStream(lexer) {
        @Override
        public void consume() {
          Interrupts.check(); // ANTLR itself would never notice that a benchmark has given up.
          super.consume();
        }
      };
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Optional<Object> parse(CommonTokenStream tokens, PredictionMode mode) {
    try {
      tokens.seek(0);
      Parser parser = parsers.newInstance(tokens);
      parser.removeErrorListeners();
      parser.setErrorHandler(new BailErrorStrategy());
      parser.getInterpreter().setPredictionMode(mode);
      Object tree = start.invoke(parser);
      return tokens.LA(1) == Token.EOF ? Optional.of(tree) : Optional.empty();
    } catch (ParseCancellationException rejected) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof ParseCancellationException) {
        return Optional.empty();
      } else if (e.getCause() instanceof CancellationException interrupted) {
        throw interrupted;
      } else if (e.getCause() instanceof VirtualMachineError exhausted) {
        throw exhausted;
      }
      throw new IllegalStateException(e);
    }
  }
}
