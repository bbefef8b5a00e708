package dev.thicket;

import static dev.thicket.Streams.copy;
import static dev.thicket.Streams.read;
import static dev.thicket.Streams.write;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.compile.Origin;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerializationTest {
  private static final String WITH_CODE =
      """
      grammar G; s : (A | B)* ;
      A : [a-z] {isA()}? ; B : [a-z] ; DOT : '.' {drop();} ;
      """;

  private static final Options DROPPING =
      Options.defaults()
          .action("drop();", (Consumer<LexerContext> & Serializable) LexerContext::skip);

  @TempDir Path folder;

  private Grammar withCode(Predicate<LexerContext> test) {
    return new AntlrFiles(folder, WITH_CODE).compile(DROPPING.predicate("isA()", test));
  }

  private static Predicate<LexerContext> is(String letter) {
    return (Predicate<LexerContext> & Serializable) lexer -> lexer.text().equals(letter);
  }

  private static List<String> types(Grammar grammar, String input) {
    return grammar.tokenize(input).stream().map(Token::type).toList();
  }

  /** Compiles the first of some files, given as names and texts, and deletes them all. */
  private Grammar fromLostFiles(String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Files.writeString(folder.resolve(files[i]), files[i + 1]);
    }
    Grammar grammar = Grammar.compile(folder.resolve(files[0]));
    for (int i = 0; i < files.length; i += 2) {
      Files.delete(folder.resolve(files[i]));
    }
    return grammar;
  }

  @Test
  void anAntlrGrammarTakesItsLexerAndImportsAlong() throws Exception {
    Grammar grammar =
        fromLostFiles(
            "P.g4", "parser grammar P; options { tokenVocab = L; } import Q; s : t+ ;",
            "Q.g4", "parser grammar Q; t : A | B ;",
            "L.g4", "lexer grammar L; import M; A : 'a' ;",
            "M.g4", "lexer grammar M; B : 'b' ;");
    assertThat(copy(grammar).parse("ab")).hasToString("(s (t \"a\") (t \"b\"))");
  }

  @Test
  void aBisonGrammarTakesItsTokenRulesAlong() throws Exception {
    Grammar grammar =
        fromLostFiles("sum.y", "%token N\n%%\ns : N | s '+' N ;", "sum.thicket", "N : /[0-9]+/ ;");
    assertThat(copy(grammar).parse("1+23")).hasToString("(s (s \"1\") \"+\" \"23\")");
  }

  @Test
  void messagesGoAlong() throws Exception {
    Input messages = Input.of("calc.errors", "input: 1 +\nmessage: an operand is missing");
    Grammar copy = copy(Grammar.bundled("calc", Options.defaults().messages(messages)));
    assertThatThrownBy(() -> copy.parse("2 +")).hasMessageContaining("an operand is missing");
  }

  @Test
  void aBuiltGrammarKeepsItsWarnings() throws Exception {
    Grammar built =
        new GrammarBuilder().rule("s", Term.literal("a")).rule("t", Term.literal("b")).build();
    assertThat(copy(built).warnings().toString())
        .isEqualTo(built.warnings().toString())
        .contains("in rule 't': ");
  }

  @Test
  void anotherStartAndTheOptionsAreKeptThroughTwoTrips() throws Exception {
    Grammar member =
        Grammar.bundled("json", Options.defaults().engine(Engine.RELATIONAL)).startingAt("member");
    Grammar array = copy(copy(member).startingAt("array"));
    assertThat(copy(member).parse("\"a\": 1").name()).isEqualTo("member");
    assertThat(array.parse("[]").name()).isEqualTo("array");
    assertThat(array.analysis().engine()).isEqualTo(Engine.RELATIONAL);
  }

  @Test
  void theFormIsTheTextWhateverTheGrammarHasLearned() throws Exception {
    String text = "s : s s | 'a' ; // " + "long".repeat(20_000);
    Grammar grammar = Grammar.compile(text);
    byte[] fresh = write(grammar);
    assertThat(grammar.recognizes("aaaaaa")).isTrue();
    assertThat(write(grammar)).isEqualTo(fresh).hasSizeLessThan(text.length() + 100);
    assertThat(read(Grammar.class, fresh).forest("aaaa").count()).hasToString("5");
  }

  @Test
  void threadsThatReadOneGrammarShareOneCompilation() throws Exception {
    byte[] bytes = write(Grammar.bundled("go"));
    Callable<Grammar> task = () -> read(Grammar.class, bytes);
    List<Grammar> copies = Threads.together(8, task);
    assertThat(copies).containsOnly(task.call());
  }

  @Test
  void grammarsThatDifferInAnyWayAreNotShared() throws Exception {
    List<Grammar> grammars =
        List.of(
            Grammar.compile("s : 'a' ;"),
            Grammar.compile("s : 'b' ;"),
            Grammar.compile("s : 'a' ;", Options.defaults().rejectAmbiguity(true)),
            fromLostFiles("s.y", "%token N\n%%\ns : N ;", "s.thicket", "N : 'a' ;"),
            fromLostFiles("s.y", "%token N\n%%\ns : N ;", "s.thicket", "N : 'b' ;"));
    assertThat(read(Object[].class, write(grammars.toArray()))).doesNotHaveDuplicates();
  }

  @Test
  void callbacksTravelAndAreToldApartByWhatTheyCapture() throws Exception {
    Grammar x = copy(withCode(is("x")));
    assertThat(types(x, "x.y")).containsExactly("A", "B");
    assertThat(types(copy(withCode(is("y"))), "x.y")).containsExactly("B", "A");
    assertThat(copy(withCode(is("x")))).isSameAs(x);
  }

  /** A task as users write it, which is its own grammar's callback. */
  private static final class Task implements Predicate<LexerContext>, Serializable {
    private static final long serialVersionUID = 1L;

    Grammar grammar;

    @Override
    public boolean test(LexerContext lexer) {
      return lexer.text().equals("x");
    }
  }

  @Test
  void aCallbackMayLeadBackToItsGrammar() throws Exception {
    Task task = new Task();
    task.grammar = withCode(task);
    assertThat(types(read(Task.class, write(task)).grammar, "xy")).containsExactly("A", "B");
  }

  @Test
  void aCallbackThatCannotTravelIsNamed() {
    assertThatThrownBy(() -> write(withCode(lexer -> true)))
        .isInstanceOf(NotSerializableException.class)
        .hasMessage(
            "the callback bound to {isA()}? is not Serializable;"
                + " cast a lambda to its type & Serializable");
    Optional<String> captured = Optional.empty();
    Grammar holder = withCode((Predicate<LexerContext> & Serializable) l -> captured.isEmpty());
    assertThatThrownBy(() -> write(holder))
        .hasMessage(
            "the callback bound to {isA()}? holds a java.util.Optional, which is not Serializable");
  }

  /** The file must never be written again: it stands for what users have stored. */
  @Test
  void whatVersionOneWroteStillOpens() throws Exception {
    Path file = Path.of("src/test/resources/dev/thicket/version-1.ser");
    Grammar[] stored = read(Grammar[].class, Files.readAllBytes(file));
    assertThat(stored[0].parse("aa")).hasToString("(t (t \"a\") (t \"a\"))");
    assertThat(stored[0].analysis().engine()).isEqualTo(Engine.RELATIONAL);
    assertThatThrownBy(() -> stored[0].parse("aaa")).isInstanceOf(AmbiguityException.class);
    assertThat(types(stored[1], "x.y!")).containsExactly("A", "B", "BANG");
    assertThatThrownBy(() -> stored[0].parse("a".repeat(11))).isInstanceOf(LimitException.class);
    assertThat(stored[2].parse("1+23")).hasToString("(s (s \"1\") \"+\" \"23\")");
    assertThat(stored[3].warnings().get(0).message()).startsWith("in rule 't': ");
    assertThat(stored[4].analysis().reason()).contains("LR(2)");
  }

  /** Named in the stored file. */
  record IsLetter(String letter) implements Predicate<LexerContext>, Serializable {
    @Override
    public boolean test(LexerContext lexer) {
      return lexer.text().equals(letter);
    }
  }

  /** Named in the stored file. */
  record Skip() implements Consumer<LexerContext>, Serializable {
    @Override
    public void accept(LexerContext lexer) {
      lexer.skip();
    }
  }

  private static byte[] form(String text, Map<String, Object> options) throws IOException {
    return write(new SerialForm(Origin.of(new Source("g", text)), new TreeMap<>(options)));
  }

  private static void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(Grammar.class, bytes))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatALaterReleaseWroteIsRefusedWithTheReason() throws IOException {
    assertRefused(
        form("s : ;", Map.of("colour", "red")),
        "the stored grammar has the option colour = red, which this release of Thicket does not"
            + " know; read it with the release that wrote it, or a later one");
    assertRefused(form("s : ;", Map.of("engine", "QUANTUM")), "the option engine = QUANTUM");
    assertRefused(form("s : t ;", Map.of()), "does not compile:\ng:1:5: error: ");
    String one = new String(form("s : ;", Map.of()), ISO_8859_1);
    assertRefused(one.replace("\0\0\0\1t", "\0\0\0\2t").getBytes(ISO_8859_1), "version 2");
  }
}
