package dev.thicket.internal.notation;

import dev.thicket.internal.model.TokenRule;
import dev.thicket.internal.model.TokenRule.ModeChange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The lexer's modes, and which of them extend another. */
final class ModeTable {
  /** The default mode first. */
  final List<String> names;

  private final Reporter reporter;

  /** For each mode that extends another, that one. No mode is on both sides. */
  private final Map<String, Name> bases = new LinkedHashMap<>();

  ModeTable(List<TokenSyntax.Mode> modes, Reporter reporter) {
    this.reporter = reporter;
    Stream<String> declared = modes.stream().map(mode -> mode.name().text());
    names = Stream.concat(Stream.of(TokenSyntax.DEFAULT_MODE), declared).distinct().toList();
    for (TokenSyntax.Mode mode : modes) {
      if (mode.base() != null) {
        extend(mode.name(), mode.base());
      }
    }
    bases.values().stream().distinct().forEach(this::checkBase);
  }

  private void extend(Name mode, Name base) {
    Name first = bases.putIfAbsent(mode.text(), base);
    if (first != null && !first.text().equals(base.text())) {
      reporter.error(mode.span(), "mode " + mode.quoted() + " already extends " + first.quoted());
    }
  }

  private void checkBase(Name base) {
    if (!names.contains(base.text())) {
      reporter.unknown("mode", base, names);
    } else if (bases.containsKey(base.text())) {
      reporter.error(
          base.span(), "mode " + base.quoted() + " extends a mode, so none can extend it");
    }
  }

  IntList numbers(Stream<String> modes) {
    return IntArrayList.toList(modes.mapToInt(names::indexOf));
  }

  ModeChange change(TokenSyntax.Command command) {
    Name name = command.mode();
    if (name != null && !names.contains(name.text())) {
      reporter.unknown("mode", name, names);
    }
    return new ModeChange(command.operation(), name == null ? 0 : names.indexOf(name.text()));
  }

  /** The rules, and after them, to lose every tie, their copies for the modes that inherit them. */
  List<TokenRule> withInherited(List<TokenRule> rules) {
    List<TokenRule> all = new ArrayList<>(rules);
    for (TokenRule rule : rules) {
      IntList heirs =
          numbers(
              bases.entrySet().stream()
                  .filter(heir -> rule.modes().contains(names.indexOf(heir.getValue().text())))
                  .map(Map.Entry::getKey));
      if (!heirs.isEmpty()) {
        all.add(
            new TokenRule(
                rule.pattern(),
                rule.type(),
                rule.skipped(),
                heirs,
                rule.modeChanges(),
                rule.span()));
      }
    }
    return List.copyOf(all);
  }
}
