package dev.thicket.cli;

import static java.util.stream.Collectors.joining;

import dev.thicket.Limit;
import dev.thicket.internal.util.Quota;
import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --max}. */
record Bound(Limit limit, long value) {
  static final class Reader implements ITypeConverter<Bound> {
    @Override
    public Bound convert(String text) {
      for (Limit limit : Limit.values()) {
        if (text.matches(flag(limit) + "=[1-9][0-9]{0,17}")) {
          return new Bound(limit, Long.parseLong(text.substring(text.indexOf('=') + 1)));
        }
      }
      String names = Arrays.stream(Limit.values()).map(Bound::flag).collect(joining(", "));
      throw new TypeConversionException(
          "expected LIMIT=N, with N above 0 and LIMIT one of " + names);
    }
  }

  private static String flag(Limit limit) {
    return Quota.valueOf(limit.name()).flag();
  }
}
