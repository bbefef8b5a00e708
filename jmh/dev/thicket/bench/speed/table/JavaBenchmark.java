package dev.thicket.bench.speed.table;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import dev.thicket.bench.support.Javac;
import java.util.List;

/**
 * The relational engine beside javac's parser and JavaParser, from text in memory: {@code bin/bench
 * java [SOURCES] [--quick]}. The sources are a folder or an archive, and Elasticsearch's by
 * default.
 */
public final class JavaBenchmark {
  private static final double JAVA_PARSER_MEGABYTES = 0.6;

  private JavaBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException {
    Settings settings = Settings.parse(arguments, List.of(), "java [SOURCES] [--quick]");
    ResultTable.exitIfFailed(ResultTable.measure(List.of(Group.JAVA), settings));
  }

  static List<Row> rows(Settings settings) throws Exception {
    Corpus corpus = settings.java();
    Corpus sample = corpus.sample(JAVA_PARSER_MEGABYTES * settings.effort().scale);
    Grammar grammar = Work.relationalJava();
    Javac javac = new Javac();
    JavaParser javaParser =
        new JavaParser(
            new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.RAW)
                .setAttributeComments(false));
    Turns turns = new Turns(settings.effort());
    Turns.Side recognize = turns.add(corpus, Work.RECOGNIZE.by(grammar));
    Turns.Side tree = turns.add(corpus, Work.TREE.by(grammar));
    Turns.Side peer = turns.add(corpus, input -> javac.parse(input.text()));
    Turns.Side count = turns.add(corpus, Work.COUNT.by(grammar));
    Turns.Side visit = turns.add(corpus, Work.VISIT.by(grammar));
    Turns.Side peerVisit = turns.add(corpus, input -> Javac.visit(javac.parse(input.text())));
    Turns.Side slow = turns.add(sample, input -> parse(javaParser, input));
    Turns.Side slowVisit = turns.add(sample, input -> visit(parse(javaParser, input)));
    turns.run();
    String work = "Java (" + Row.number(corpus.megabytes()) + " MB), relational: ";
    String sampled = "JavaParser, on " + Row.number(sample.megabytes()) + " MB of it";
    return List.of(
        Row.speeds(work + Work.RECOGNIZE, "javac's parser", recognize, peer)
            .atLeast(Settings.byJdk(6.5, 5)),
        Row.speeds(work + Work.TREE, "javac's parser", tree, peer).atLeast(Settings.byJdk(2.8, 2)),
        Row.speeds(work + Work.VISIT, "javac's parser", visit, peerVisit),
        Row.speeds(work + Work.COUNT, "javac's parser", count, peer)
            .atLeast(Settings.byJdk(2.8, 2)),
        Row.speeds(work + Work.TREE, sampled, tree, slow),
        Row.speeds(work + Work.VISIT, sampled, visit, slowVisit));
  }

  private static CompilationUnit parse(JavaParser parser, Input input) {
    ParseResult<CompilationUnit> result = parser.parse(input.text());
    if (!result.isSuccessful()) {
      throw new IllegalStateException("JavaParser rejects " + input.name());
    }
    return result.getResult().orElseThrow();
  }

  private static long visit(CompilationUnit unit) {
    long[] sum = {0};
    unit.walk(node -> sum[0] += node.getBegin().map(begin -> begin.column).orElse(0));
    return sum[0];
  }
}
