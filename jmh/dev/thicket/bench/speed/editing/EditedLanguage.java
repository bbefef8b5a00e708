package dev.thicket.bench.speed.editing;

import dev.thicket.Cursor;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.Tree;
import dev.thicket.bench.support.Corpus;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A bundled grammar with a gathered corpus, and the rules that are its functions. */
record EditedLanguage(
    String name, Grammar grammar, String corpus, String suffix, Set<String> functionRules) {
  /** The language of a name, or all of them for {@code all}. */
  static List<EditedLanguage> named(String name) {
    return switch (name) {
      case "java" -> of(name, "jdk.zip", ".java", "methodDeclaration", "constructorDeclaration");
      case "go" -> of(name, "go", ".go", "function");
      case "python" -> of(name, "python", ".py", "function");
      case "all" -> Stream.of("java", "go", "python").flatMap(one -> named(one).stream()).toList();
      default -> throw new IllegalArgumentException("the languages are java, go, python and all");
    };
  }

  private static List<EditedLanguage> of(
      String name, String corpus, String suffix, String... rules) {
    return List.of(new EditedLanguage(name, Grammar.bundled(name), corpus, suffix, Set.of(rules)));
  }

  /** So many valid files of the corpus, at random among those that pass a test. */
  List<Input> sample(int count, long leastBytes, Random random, Predicate<Input> suits)
      throws IOException {
    Path top = Corpus.gathered(corpus);
    if (Files.isDirectory(top)) {
      return sample(top.toRealPath(), count, leastBytes, random, suits);
    }
    try (FileSystem archive = FileSystems.newFileSystem(top)) {
      return sample(archive.getPath("/"), count, leastBytes, random, suits);
    }
  }

  private List<Input> sample(
      Path top, int count, long leastBytes, Random random, Predicate<Input> suits)
      throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(top)) {
      files = new ArrayList<>(paths.filter(path -> path.toString().endsWith(suffix)).toList());
    }
    Collections.sort(files);
    Collections.shuffle(files, random);
    List<Input> found = new ArrayList<>();
    for (int i = 0; i < files.size() && found.size() < count; i++) {
      Path file = files.get(i);
      if (!Files.isRegularFile(file) || Files.size(file) < leastBytes) {
        continue;
      }
      Input input;
      try {
        input = Input.of(top.relativize(file).toString(), Files.readString(file));
      } catch (CharacterCodingException notUtf8) {
        continue;
      }
      if (grammar.recognizes(input) && suits.test(input)) {
        found.add(input);
      }
    }
    return found;
  }

  /** The functions and methods of a tree that lie in no other, in order. */
  List<Tree> functions(Tree tree) {
    List<Tree> found = new ArrayList<>();
    int end = 0;
    for (Cursor cursor = tree.cursor(); cursor.next(); ) {
      if (!cursor.isToken() && cursor.start() >= end && functionRules.contains(cursor.name())) {
        found.add(cursor.tree());
        end = cursor.end();
      }
    }
    return found;
  }

  @Override
  public String toString() {
    return name;
  }
}
