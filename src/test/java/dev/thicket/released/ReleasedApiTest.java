package dev.thicket.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported signatures, so that programs written against a release keep working. */
class ReleasedApiTest {
  private static final Promises API = Promises.named("api");

  @Test
  void everyReleasedSignatureRemains() throws Exception {
    Set<String> signatures = new TreeSet<>();
    for (Class<?> type : exportedTypes()) {
      signatures.addAll(signatures(type));
    }
    API.assertKept(signatures);
    assertThat(signatures).noneMatch(line -> line.contains("internal."));
  }

  /** A new abstract method would break each class of a user's that implements the interface. */
  @Test
  void aReleasedInterfaceGainsNoAbstractMethod() throws Exception {
    List<String> released = API.lines();
    List<String> abstractMethods = new ArrayList<>();
    for (Class<?> type : exportedTypes()) {
      if (type.isInterface() && released.contains(line(type, declaration(type)))) {
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .forEach(method -> abstractMethods.add(line(type, "requires " + method.getName())));
      }
    }
    assertThat(abstractMethods).isNotEmpty().isSubsetOf(released);
  }

  private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/thicket"))) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (name.matches("\\w+\\.java")) {
          addIfVisible(Class.forName("dev.thicket." + name.replace(".java", "")), types);
        }
      }
    }
    return types;
  }

  private static void addIfVisible(Class<?> type, List<Class<?>> types) {
    if (isVisible(type.getModifiers())) {
      types.add(type);
      for (Class<?> nested : type.getDeclaredClasses()) {
        addIfVisible(nested, types);
      }
    }
  }

  private static List<String> signatures(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(declaration(type)));
    if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
      facts.add("can be extended");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(facts::add);
    visible(type.getDeclaredConstructors()).map(Constructor::toGenericString).forEach(facts::add);
    for (Method method : visible(type.getDeclaredMethods()).toList()) {
      // Whether it is abstract is a line of its own, which the test of interfaces reads.
      facts.add(method.toGenericString().replaceAll("\\b(abstract|default|synchronized) ", ""));
      if (Modifier.isAbstract(method.getModifiers())) {
        facts.add("requires " + method.getName());
      }
    }
    return facts.stream().map(fact -> line(type, fact)).toList();
  }

  private static String declaration(Class<?> type) {
    String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    List<String> parameters = Stream.of(type.getTypeParameters()).map(Type::getTypeName).toList();
    return parameters.isEmpty() ? kind : kind + "<" + String.join(", ", parameters) + ">";
  }

  private static String line(Class<?> type, String fact) {
    return (type.getName() + ": " + fact.replace(type.getName() + ".", ""))
        .replaceAll("\\b(dev\\.thicket|java\\.lang|java\\.util)\\.(?=[A-Z])", "");
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members).filter(m -> isVisible(m.getModifiers()) && !m.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
