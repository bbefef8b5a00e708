package dev.thicket.cli;

import static java.util.stream.Collectors.joining;

import dev.thicket.Limit;
import dev.thicket.internal.base.util.Quota;
import java.util.Arrays;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A value of {@code --max}. */
record LimitArgument(Limit limit, long value) {
  static final class Reader implements ITypeConverter<LimitArgument> {
    @Override
    public LimitArgument convert(String text) {
      for (Limit limit : Limit.values()) {
        if (text.matches(flag(limit) + "=[1-9][0-9]{0,17}")) {
          return new LimitArgument(limit, Long.parseLong(text.substring(text.indexOf('=') + 1)));
        }
      }
      String names = Arrays.stream(Limit.values()).map(LimitArgument::flag).collect(joining(", "));
      throw new TypeConversionException(
          "expected LIMIT=N, with N above 0 and LIMIT one of " + names);
    }
  }

  private static String flag(Limit limit) {
    return Quota.valueOf(limit.name()).flag();
  }
}
