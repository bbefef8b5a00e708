package dev.thicket.cli;

import dev.thicket.Completion;
import dev.thicket.Grammar;
import dev.thicket.Input;
import dev.thicket.ParseException;
import dev.thicket.PartialParse;
import dev.thicket.Token;
import dev.thicket.internal.base.text.Escapes;
import dev.thicket.internal.base.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

final class CompleteCommand extends InputCommand {
  /** A line and a column in code points, both from 1, as errors give them. */
  private record Place(int line, int column) {}

  private static final Pattern PLACE = Pattern.compile("([1-9]\\d{0,8}):([1-9]\\d{0,8})");

  private final Argument<@Nullable String> at =
      syntax.option(
          "--at",
          "LINE:COLUMN",
          String.class,
          "Completes at this place, in spite of errors. Prints for each offer its type, the range that it replaces, its text, its field and its rules.");

  CompleteCommand(Terminal terminal, GrammarLoader loader) {
    super(
        terminal,
        loader,
        "Prints the tokens that may follow one input, or be typed at a place in it.");
  }

  @Override
  int run(Grammar grammar, List<Inputs.Item> inputs) {
    if (inputs.size() != 1) {
      throw syntax.badCall("complete takes one input, but got " + inputs.size());
    }
    Place place = at.get() == null ? null : place(at.get());
    return new ParallelBatch(terminal, false)
        .run(
            inputs,
            input -> place == null ? complete(grammar, input) : completeAt(grammar, input, place));
  }

  private Place place(String given) {
    Matcher numbers = PLACE.matcher(given);
    if (!numbers.matches()) {
      throw syntax.badCall(
          "Invalid value for option '--at': expected LINE:COLUMN, both from 1, but got '"
              + Escapes.forTerminal(given)
              + "'");
    }
    return new Place(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
  }

  private static Outcome completeAt(Grammar grammar, Input input, Place place) {
    String text = input.text();
    Source source = new Source(input.name(), text);
    int lines = source.line(text.length());
    if (place.line() > lines) {
      return outside(input, place, "the last line is " + lines);
    }
    int start = source.startOfLine(place.line());
    int lastColumn = source.column(source.lineEnd(start));
    if (place.column() > lastColumn) {
      return outside(input, place, "that line ends at column " + lastColumn);
    }
    List<Completion> offers =
        grammar.open(input).complete(text.offsetByCodePoints(start, place.column() - 1));
    String rows =
        offers.stream()
            .map(offer -> row(offer, source))
            .collect(Collectors.joining(System.lineSeparator()));
    return Outcome.accepted(offers.isEmpty() ? null : rows);
  }

  private static Outcome outside(Input input, Place place, String reason) {
    String error =
        input.name()
            + ": error: there is no "
            + place.line()
            + ":"
            + place.column()
            + "; "
            + reason;
    return new Outcome(Outcome.FAILED, null, Escapes.forTerminal(error));
  }

  /** An offer's columns with tabs between them. A tab within one is spelled out. */
  private static String row(Completion offer, Source source) {
    return Stream.of(
            offer.type(),
            placeOf(offer.start(), source) + "-" + placeOf(offer.end(), source),
            offer.literal().orElse(""),
            offer.field().orElse(""),
            String.join(" ", offer.rules()))
        .map(column -> Escapes.forTerminal(column.replace("\t", "\\t")))
        .collect(Collectors.joining("\t"));
  }

  private static String placeOf(int offset, Source source) {
    return source.line(offset) + ":" + source.column(offset);
  }

  private static Outcome complete(Grammar grammar, Input input) {
    List<String> offers = offers(grammar, input);
    if (offers.isEmpty()) {
      grammar.parse(input); // Throws the error under the input's name.
    }
    return Outcome.accepted(
        offers.stream()
            .map(Escapes::forTerminal)
            .collect(Collectors.joining(System.lineSeparator())));
  }

  private static List<String> offers(Grammar grammar, Input input) {
    try {
      PartialParse parse = grammar.begin().feed(input.text());
      List<String> offers = new ArrayList<>(parse.expected());
      if (parse.canEnd()) {
        offers.add(Token.END);
      }
      return offers;
    } catch (ParseException refused) {
      return List.of();
    }
  }
}
