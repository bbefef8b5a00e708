package dev.thicket;

import dev.thicket.oracle.RandomGrammars;
import dev.thicket.oracle.RandomInputs;
import dev.thicket.oracle.ReferenceParser;
import dev.thicket.oracle.SampleGrammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/**
 * After random edits, a document is what {@code recover} makes of its text. The system property
 * {@code thicket.edits} makes the runs so many times longer.
 */
class DocumentPropertiesTest {
  private static final int SCALE = Integer.getInteger("thicket.edits", 1);

  /**
   * Lists of a random rule {@code s}, in which one bracket can be read in several ways: by what is
   * in it, by what precedes it, by what follows it, or by counting its items.
   */
  private static final List<String> LISTS =
      List.of(
          "top : item* ; item : x=s ';' | '{' body=item* '}' | '(' item* ')' ;",
          "top : item* ; item : s ';' | '{' ('a' ';' | item) ('b' ';' | block)* '}' | block ;"
              + " block : '{' item* '}' | '(' item* ')' ;",
          "top : item* ; item : s ';' | '{' (item item)* '}' #even | '{' item* '}' #any"
              + " | '(' item* 'c' ';' item* ')' #with | '(' item* ')' #without ;",
          "top : first=_item? _item* ; _item : s ';' | _block | '(' _item* ')' 'a'? ;"
              + " _block : '{' inside=_item* '}' ;",
          "top : item* ; ?item : s ';' | 'a' one | two | '(' item+ ')' ;"
              + " one : '{' (item | '!')* '}' ; two : '{' (gap item)* '}' ; gap : '!'? ;");

  private static final List<String> MARKS =
      List.of("a b c ; ; { } ( ) ! ? \n a; {} \n\t".split(" "));

  private static final List<String> KEYS =
      List.of(
          "x 1 ; , : ( ) { } [ ] \" ' ` \"\"\" f\" /* */ // # \\ \\u002f >> = if \n \n\t \t 😀"
              .split(" "));

  @Provide
  Arbitrary<SampleGrammar> grammars() {
    return RandomGrammars.any();
  }

  @Property(tries = 2, seed = "1", shrinking = ShrinkingMode.OFF)
  void onEveryEngine(@ForAll("grammars") SampleGrammar sample, @ForAll long seed) {
    Case lists = Case.of(sample, seed);
    new Configurations(lists.grammar).check(lists.text, grammar -> lists.edit(grammar, 2));
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void onRandomGrammars(@ForAll("grammars") SampleGrammar sample, @ForAll long seed) {
    Case lists = Case.of(sample, seed);
    lists.edit(Grammar.compile(lists.grammar), 3);
  }

  /** One of the {@link #LISTS} around a random grammar, and a text that is mostly right. */
  record Case(String grammar, String text, long seed) {
    static Case of(SampleGrammar sample, long seed) {
      ReferenceParser reference = new ReferenceParser(sample);
      List<String> sentences =
          RandomInputs.of(sample, 4).stream().filter(reference::accepts).toList();
      Assume.that(!sentences.isEmpty());
      Random random = new Random(seed);
      String lists = LISTS.get(random.nextInt(LISTS.size()));
      return new Case(lists + sample + " %skip /\\s+/ ;", items(sentences, random, 0), seed);
    }

    void edit(Grammar compiled, int edits) {
      Random random = new Random(seed);
      try {
        EditedDocument document = new EditedDocument(compiled, text);
        for (int i = 0; i < 2 * edits * SCALE; i++) {
          document.editLine(random);
        }
        for (int i = 0; i < edits * SCALE; i++) {
          document.editAtRandom(random, MARKS);
        }
      } catch (GrammarException e) {
        if (!e.getMessage().contains("XLR gave up on an input")) {
          throw e;
        }
      }
    }
  }

  private static String items(List<String> sentences, Random random, int depth) {
    StringBuilder text = new StringBuilder();
    String indentation = "\t".repeat(depth);
    for (int left = 8 - 2 * depth + random.nextInt(3); left > 0; left--) {
      text.append(indentation);
      if (depth < 2 && random.nextInt(4) == 0) {
        boolean isRound = random.nextInt(3) == 0;
        text.append(isRound ? "(\n" : "{\n").append(items(sentences, random, depth + 1));
        text.append(indentation).append(isRound ? ")\n" : "}\n");
      } else {
        text.append(sentences.get(random.nextInt(sentences.size()))).append(";\n");
      }
    }
    return text.toString();
  }

  @Example
  void onBundledGrammars() throws IOException {
    check("java", read("java/Shapes.java"), Engine.AUTO);
    check("go", read("go/generics.go"), Engine.AUTO, Engine.RELATIONAL);
    check("python", read("python/statements.py"), Engine.AUTO, Engine.RELATIONAL);
    check("json", "[" + (read("json/example.json") + ",").repeat(6) + "0]", Engine.values());
    check("calc", (read("calc/example.calc") + "+").repeat(20) + "1", Engine.values());
  }

  private static String read(String name) throws IOException {
    return Files.readString(Path.of("corpora", name));
  }

  private static void check(String name, String text, Engine... engines) {
    for (Engine engine : engines) {
      Grammar grammar = Grammar.bundled(name, Options.defaults().engine(engine));
      for (int round = 0; round < SCALE; round++) {
        Random random = new Random(100L * round + engine.name().length());
        EditedDocument document = new EditedDocument(grammar, text);
        for (int i = 0; i < 6; i++) {
          document.editAtRandom(random, KEYS);
        }
      }
    }
  }
}
