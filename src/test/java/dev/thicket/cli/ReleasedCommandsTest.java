package dev.thicket.cli;

import dev.thicket.released.Promises;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Holds the commands, their flags and the flags' values, so that users' scripts keep working. */
class ReleasedCommandsTest {
  @Test
  void everyReleasedCommandAndFlagRemains() throws IOException {
    Set<String> facts = new TreeSet<>();
    for (CommandLine command :
        Main.commandLine(Terminal.system(), GrammarLoader::fileOrBundled, "")
            .getSubcommands()
            .values()) {
      CommandSpec spec = command.getCommandSpec();
      facts.add(spec.name());
      for (OptionSpec option : spec.options()) {
        for (String flag : option.names()) {
          describe(spec.name() + " " + flag, option, facts);
        }
      }
      for (PositionalParamSpec parameter : spec.positionalParameters()) {
        // A range of places keeps the promise of its first place alone.
        describe(spec.name() + " argument " + parameter.index(), parameter, facts);
        describe(spec.name() + " argument " + parameter.index().min(), parameter, facts);
      }
    }
    Promises.named("commands").assertKept(facts);
  }

  private static void describe(String name, ArgSpec argument, Set<String> facts) {
    facts.add(name + " takes " + argument.arity() + (argument.required() ? "" : ", optionally"));
    for (Class<?> type : argument.auxiliaryTypes()) {
      if (type.isEnum()) {
        for (Object value : type.getEnumConstants()) {
          facts.add(name + " " + ((Enum<?>) value).name().toLowerCase(Locale.ROOT));
        }
      }
    }
  }
}
