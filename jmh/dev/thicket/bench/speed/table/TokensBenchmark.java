package dev.thicket.bench.speed.table;

import dev.thicket.Input;
import dev.thicket.bench.support.Corpus;
import dev.thicket.internal.base.text.Problems;
import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.Lexicon;
import dev.thicket.internal.lexer.Lexer;
import dev.thicket.internal.lexer.tokens.Tokens;
import dev.thicket.internal.reader.notation.ThicketReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What tokens that are not regular cost a lexer: {@code bin/bench tokens [--quick]}. Each is set
 * against a regular lexer that finds as many tokens in the same text.
 */
public final class TokensBenchmark {
  private static final String USAGE = "tokens [--quick]";
  private static final String PEER = "regular tokens";

  private static final String RARE =
      """
      HEREDOC : /(?ms)<<<(\\w+)\\n.*?^\\1$/ ;
      RANGE_START : /\\d+(?=\\.\\.\\d)/ ;
      %skip /(?m)^[ \\t]*#.*/ ;
      %skip NESTED : '{#' (NESTED | /[^{}]/)* '}' ;
      """;

  private TokensBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Settings settings = Settings.parse(arguments, List.of(), USAGE);
    String java = Files.readString(Corpus.root().resolve("grammars/java.thicket"));
    Map<String, String> variants = new LinkedHashMap<>();
    variants.put("Java, with four irregular tokens that it does not use", java + RARE);
    variants.put(
        "Java, with look-ahead and recursion in block comments",
        redefine(
            java, "BLOCK_COMMENT", "'/*' (/[^*]|\\*(?!\\/)/ | '\\u0001' BLOCK_COMMENT)* '*/'"));
    variants.put(
        "Java, with a look-ahead after each identifier",
        redefine(
            java, "IDENTIFIER", "/\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*(?!#)/"));
    variants.put(
        "Java, with an anchor before each identifier",
        redefine(
            java,
            "IDENTIFIER",
            "/(\\b|\\B)\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*/"));
    ResultTable.printHead(settings.effort());
    ResultTable.print(rows(settings.java(), java, variants, settings.effort()));

    String line = "cat <<END\n" + "a line of the document\n".repeat(3) + "END\n";
    Corpus documents = new Corpus(List.of(Input.of("documents", line.repeat(10_000))));
    String shell = "s : (WORD | HEREDOC)* ; WORD : /\\w+/ ; %skip /\\s+/ ; HEREDOC : ";
    ResultTable.print(
        rows(
            documents,
            shell + "/(?s)<<END\\n.*?\\nEND/ ;",
            Map.of("Nothing but short here-documents", shell + "/(?ms)<<(\\w+)\\n.*?^\\1$/ ;"),
            settings.effort()));
  }

  private static String redefine(String grammar, String token, String body) {
    int start = grammar.indexOf(token + " : /");
    return grammar.substring(0, start)
        + token
        + " : "
        + body
        + " ;"
        + grammar.substring(grammar.indexOf('\n', start));
  }

  private static List<Row> rows(
      Corpus corpus, String regular, Map<String, String> variants, Effort effort) throws Exception {
    Turns turns = new Turns(effort);
    Lexer plain = lexer(regular);
    Turns.Side peer = turns.add(corpus, input -> plain.tokenize(input.text()));
    Map<String, Turns.Side> sides = new LinkedHashMap<>();
    for (Map.Entry<String, String> variant : variants.entrySet()) {
      Lexer lexer = lexer(variant.getValue());
      for (Input input : corpus.inputs()) {
        Tokens tokens = lexer.tokenize(input.text());
        if (tokens.count != plain.tokenize(input.text()).count
            || tokens.types[tokens.count - 1] != Lexicon.END) {
          throw new IllegalStateException(variant.getKey() + ": other tokens in " + input.name());
        }
      }
      sides.put(variant.getKey(), turns.add(corpus, input -> lexer.tokenize(input.text())));
    }
    turns.run();
    List<Row> rows = new ArrayList<>();
    sides.forEach((name, side) -> rows.add(Row.speeds(name + ": lexer alone", PEER, side, peer)));
    return rows;
  }

  private static Lexer lexer(String grammar) {
    Problems problems = new Problems();
    return Lexer.compile(
        ThicketReader.read(new Source("grammar", grammar), problems).lexicon(), problems);
  }
}
