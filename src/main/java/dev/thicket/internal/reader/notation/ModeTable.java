package dev.thicket.internal.reader.notation;

import dev.thicket.internal.grammar.model.TokenRule;
import dev.thicket.internal.grammar.model.TokenRule.ModeChange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lexer's modes, which of them extend another, and how they end. */
final class ModeTable {
  /** The default mode first. */
  final List<String> names;

  private final Reporter reporter;

  /** For each mode that extends another, that one. No mode is on both sides. */
  private final Map<String, Name> bases = new LinkedHashMap<>();

  /** The modes that some directive declares {@code %closed}, and {@code %line}. */
  private final Set<String> closed = new HashSet<>();

  private final Set<String> oneLine = new HashSet<>();

  private final Set<String> warned = new HashSet<>();

  ModeTable(List<TokenSyntax.Mode> modes, Reporter reporter) {
    this.reporter = reporter;
    Set<String> declared = new LinkedHashSet<>(List.of(TokenSyntax.DEFAULT_MODE));
    for (TokenSyntax.Mode mode : modes) {
      declared.add(mode.name().text());
      declareEnding(mode);
      if (mode.base() != null) {
        extend(mode.name(), mode.base());
      }
    }
    names = List.copyOf(declared);
    for (Name base : bases.values()) {
      checkBase(base);
    }
  }

  private void declareEnding(TokenSyntax.Mode mode) {
    Name name = mode.name();
    if (name.text().equals(TokenSyntax.DEFAULT_MODE) && (mode.mustClose() || mode.endsWithLine())) {
      reporter.error(name.span(), "the mode 'default' never ends, so it takes no %closed or %line");
    }
    if (mode.mustClose()) {
      closed.add(name.text());
    }
    if (mode.endsWithLine()) {
      oneLine.add(name.text());
    }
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

  IntList numbers(List<String> modes) {
    IntList numbers = new IntArrayList();
    for (String mode : modes) {
      numbers.add(names.indexOf(mode));
    }
    return numbers;
  }

  List<ModeChange> changes(List<TokenSyntax.Command> commands) {
    return commands.isEmpty() ? List.of() : commands.stream().map(this::change).toList();
  }

  private ModeChange change(TokenSyntax.Command command) {
    Name name = command.mode();
    if (name == null) {
      return new ModeChange(command.operation(), 0);
    }
    String mode = name.text();
    if (!names.contains(mode)) {
      reporter.unknown("mode", name, names);
    }
    return new ModeChange(
        command.operation(), names.indexOf(mode), closed.contains(mode), oneLine.contains(mode));
  }

  /** Warns where skipped text enters a mode that may run to the end of the input unnoticed. */
  void checkSkipped(List<TokenSyntax.Command> commands) {
    Name entered = commands.isEmpty() ? null : commands.get(commands.size() - 1).mode();
    if (entered != null
        && commands.stream().anyMatch(command -> command.operation() == TokenRule.Operation.PUSH)
        && names.indexOf(entered.text()) > 0
        && !closed.contains(entered.text())
        && !oneLine.contains(entered.text())
        && warned.add(entered.text())) {
      reporter.warning(
          entered.span(),
          "skipped text enters the mode "
              + entered.quoted()
              + ", so no rule notices if the input ends in it; declare it as '%mode "
              + entered.text()
              + " %closed ;', or with %line if a line break ends it");
    }
  }

  /**
   * The rules, followed by their copies for the modes that inherit them. The copies come last so
   * that a mode's own rules win every tie.
   */
  List<TokenRule> withInherited(List<TokenRule> rules) {
    List<TokenRule> all = new ArrayList<>(rules);
    for (TokenRule rule : rules) {
      IntList heirs = new IntArrayList();
      for (Map.Entry<String, Name> heir : bases.entrySet()) {
        if (rule.modes().contains(names.indexOf(heir.getValue().text()))) {
          heirs.add(names.indexOf(heir.getKey()));
        }
      }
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
