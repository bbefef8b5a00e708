package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * No command ends in a stack trace, whatever the notation and features of its grammar. {@code
 * bin/bench command-conformance} runs them on all case grammars.
 */
class EveryCommandTest {
  @TempDir Path folder;

  @Test
  void noCommandCrashes() throws IOException {
    List<CommandCase> cases =
        List.of(
            CommandCase.of(folder, ".g4", "grammar G; e : e '+' e | '-' e | 'a' ;", "a+-a"),
            CommandCase.of(
                folder,
                ".g4",
                "grammar G; s : t[true]+ EOF ; t[boolean b] : {$b}? 'a' end ; end : ';' | {_input.LA(2) != A}? | {_input.LA(-1) == A}? ; A : 'a' ;",
                "aa;a"),
            CommandCase.of(
                folder,
                ".y",
                "%token END 0 %start s z %% s : y | z | s y ; y : 'a' | error ; z : 'a' END | END 'b' ;",
                "a"));
    for (CommandCase each : cases) {
      EveryCommand run = new EveryCommand(each, folder);
      for (String command : EveryCommand.commands()) {
        assertThat(run.fault(command)).as("%s on %s", command, each.name()).isNull();
      }
      assertThat(run.hasLoaded()).as(each.name()).isTrue();
    }
  }

  @Test
  void noCommandIsLeftOut() {
    assertThat(EveryCommand.commands())
        .map(command -> command.split(" ", -1)[0])
        .containsAll(
            Main.commandLine(Terminal.system(), GrammarLoader::fileOrBundled, "")
                .getSubcommands()
                .keySet());
  }
}
