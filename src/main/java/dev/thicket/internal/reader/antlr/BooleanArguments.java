package dev.thicket.internal.reader.antlr;

import dev.thicket.internal.base.text.Source;
import dev.thicket.internal.grammar.model.TokenWindow;
import dev.thicket.internal.reader.TextCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The boolean parameters of a parser rule that its predicates can depend on: those that a predicate
 * or an argument in the rule mentions, and that no action assigns.
 */
final class BooleanArguments {
  /** {@code boolean x}, {@code x: boolean}, {@code x bool}, or just {@code x}. */
  private static final Pattern DECLARATION =
      Pattern.compile("(?:(?:[Bb]oolean|[Bb]ool)\\s+)?(\\w+)(?:[\\s:]+(?:[Bb]oolean|[Bb]ool))?");

  /** The name of each such parameter, by its place in the list. */
  private final Map<Integer, String> names = new TreeMap<>();

  BooleanArguments(AntlrSyntax.Rule rule) {
    List<String> parameters = split(rule.parameters());
    for (int place = 0; place < parameters.size(); place++) {
      Matcher declaration = DECLARATION.matcher(parameters.get(place));
      if (declaration.matches() && isReadOnly(declaration.group(1), rule.leaves())) {
        names.put(place, declaration.group(1));
      }
    }
  }

  private static boolean isReadOnly(String name, List<Element> leaves) {
    Pattern mention = Pattern.compile("\\$" + name + "\\b");
    Pattern assignment = Pattern.compile("\\$" + name + "\\s*[&|^]?=(?!=)");
    boolean isRead = false;
    for (Element leaf : leaves) {
      if (leaf instanceof Element.Code code) {
        if (assignment.matcher(code.text().text()).find()) {
          return false;
        }
        isRead |= code.isPredicate() && mention.matcher(code.text().text()).find();
      } else if (leaf instanceof Element.Name call) {
        isRead |= mention.matcher(call.arguments()).find();
      }
    }
    return isRead;
  }

  /** The values where the rule is the start, and so has no caller: all false. */
  Map<String, Boolean> atStart() {
    Map<String, Boolean> values = new TreeMap<>();
    names.values().forEach(name -> values.put(name, false));
    return values;
  }

  /** The values that a call passes, of those that follow from literals and the caller's own. */
  Map<String, Boolean> passed(
      String arguments, Map<String, Boolean> ofCaller, AntlrVocabulary vocabulary) {
    Map<String, Boolean> values = new TreeMap<>();
    List<String> given = names.isEmpty() ? List.of() : split(arguments);
    names.forEach(
        (place, name) -> {
          if (place < given.size()
              && new TokenConditions(given.get(place), vocabulary, ofCaller).parse()
                  instanceof ConditionParser.Constant<TokenWindow> constant) {
            values.put(name, constant.value());
          }
        });
    return values;
  }

  /** Cuts a list at the commas outside its brackets and strings. */
  private static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    TextCursor in = new TextCursor(new Source("", list));
    int start = 0;
    int depth = 0;
    while (!in.atEnd()) {
      int c = in.next();
      depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 && depth > 0 ? -1 : 0;
      if (c == '"' || c == '\'') {
        in.skipQuoted(c);
      } else if (c == ',' && depth == 0) {
        items.add(list.substring(start, in.offset() - 1).strip());
        start = in.offset();
      }
    }
    items.add(list.substring(start).strip());
    return items;
  }
}
