package dev.thicket.bench.support;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.file.JavacFileManager;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.net.URI;
import java.util.Optional;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * The parser of the running JDK's compiler, at its fastest: called directly, with no doc comments,
 * end positions or line map.
 */
public final class Javac {
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final Context context = new Context();
  private final ParserFactory parsers;

  public Javac() {
    context.put(DiagnosticListener.class, diagnostics);
    JavacFileManager.preRegister(context);
    parsers = ParserFactory.instance(context);
  }

  /** The tree of a text that has no errors. */
  public CompilationUnitTree parse(String text) {
    return parsers.newParser(text, false, false, false).parseCompilationUnit();
  }

  /** Visits every node of a tree, and returns the sum of their kinds and positions. */
  public static long visit(CompilationUnitTree unit) {
    var visitor =
        new TreeScanner() {
          long sum;

          @Override
          public void scan(JCTree node) {
            if (node != null) {
              sum += (long) node.getTag().name().length() + node.pos;
              node.accept(this);
            }
          }
        };
    visitor.scan((JCTree) unit);
    return visitor.sum;
  }

  /** The code of the first syntax error in a text. */
  public static Optional<String> firstError(String text) {
    Javac javac = new Javac();
    Log.instance(javac.context)
        .useSource(
            new SimpleJavaFileObject(
                URI.create("string:///Input.java"), JavaFileObject.Kind.SOURCE) {
              @Override
              public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
              }
            });
    try {
      javac.parse(text);
    } catch (AssertionError crash) {
      return Optional.of("a crash of javac's parser");
    }
    return javac.diagnostics.getDiagnostics().stream()
        .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
        .map(Diagnostic::getCode)
        .findFirst();
  }
}
