package dev.thicket.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

/**
 * Declares the arguments of a command to picocli, in the order of the help. Annotations would say
 * the same, but reading them takes a new JVM longer than compiling a small grammar does.
 */
final class CommandSyntax {
  final CommandSpec spec;

  CommandSyntax(CommandSpec spec) {
    this.spec = spec;
  }

  Argument<Boolean> flag(String name, String help) {
    return add(OptionSpec.builder(name).description(help).type(boolean.class), false);
  }

  /** An option whose value is null unless it is given. */
  <T> Argument<@Nullable T> option(String name, String label, Class<T> type, String help) {
    return add(valued(name, label, help).type(type), null);
  }

  <T> Argument<T> option(String name, String label, Class<T> type, T usual, String help) {
    return add(valued(name, label, help).type(type), usual);
  }

  <T> Argument<T> option(
      String name, String label, ITypeConverter<T> reader, T usual, String help) {
    return add(valued(name, label, help).type(Object.class).converters(reader), usual);
  }

  /** An option that may be repeated. */
  <T> Argument<List<T>> list(String name, String label, Class<T> type, String help) {
    return add(repeated(name, label, help).auxiliaryTypes(type), List.of());
  }

  <T> Argument<List<T>> list(String name, String label, ITypeConverter<T> reader, String help) {
    return add(
        repeated(name, label, help).auxiliaryTypes(Object.class).converters(reader), List.of());
  }

  /** An option that may be repeated, and that takes several words with commas between them. */
  Argument<List<String>> words(String name, String label, String help) {
    return add(repeated(name, label, help).auxiliaryTypes(String.class).splitRegex(","), List.of());
  }

  /** The next positional parameter, which is required. */
  <T> Argument<T> parameter(String label, Class<T> type, String help) {
    String index = String.valueOf(spec.positionalParameters().size());
    return add(positional(index, "1", label, help).required(true).type(type), null);
  }

  /** Positional parameters, with their index and arity as picocli writes them. */
  Argument<List<Path>> paths(String index, String arity, String label, String help) {
    return add(
        positional(index, arity, label, help).type(List.class).auxiliaryTypes(Path.class),
        List.of());
  }

  /** Makes options that were declared already exclude each other, and moves them to the end. */
  void exclusive(Argument<?>... options) {
    ArgGroupSpec.Builder group = ArgGroupSpec.builder().exclusive(true);
    for (Argument<?> option : options) {
      spec.remove(option.spec());
      group.addArg(option.spec());
    }
    spec.addArgGroup(group.build());
  }

  /** An error that picocli prints with the command's usage. */
  ParameterException badCall(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private static OptionSpec.Builder valued(String name, String label, String help) {
    return OptionSpec.builder(name).paramLabel(label).description(help).arity("1");
  }

  private static OptionSpec.Builder repeated(String name, String label, String help) {
    return valued(name, label, help).type(List.class);
  }

  private static PositionalParamSpec.Builder positional(
      String index, String arity, String label, String help) {
    return PositionalParamSpec.builder()
        .index(index)
        .arity(arity)
        .paramLabel(label)
        .description(help);
  }

  private <T extends @Nullable Object> Argument<T> add(
      OptionSpec.Builder builder, @Nullable T usual) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return new Argument<>(option, usual);
  }

  private <T> Argument<T> add(PositionalParamSpec.Builder builder, @Nullable T usual) {
    PositionalParamSpec parameter = builder.build();
    spec.addPositional(parameter);
    return new Argument<>(parameter, usual);
  }
}
