package dev.thicket.cli;

import dev.thicket.Semiring;
import dev.thicket.Semirings;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads the name of a shipped semiring. Case and hyphens are ignored, so the Java names work too.
 */
final class SemiringName implements ITypeConverter<Semiring<?>> {
  @Override
  public Semiring<?> convert(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("-", "");
    if (plain.matches("[1-9][0-9]{0,8}best|kbest[:=(][1-9][0-9]{0,8}\\)?")) {
      return Semirings.kBest(Integer.parseInt(plain.replaceAll("[^0-9]", "")));
    }
    return switch (plain) {
      case "bool" -> Semirings.bool();
      case "counting" -> Semirings.counting();
      case "tropical" -> Semirings.tropical();
      case "viterbi" -> Semirings.viterbi();
      case "loginside" -> Semirings.logInside();
      default ->
          throw new TypeConversionException(
              "expected bool, counting, tropical, viterbi, log-inside or K-best, such as 5-best,"
                  + " but was '"
                  + name
                  + "'");
    };
  }
}
