package dev.thicket.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbnfCommandsTest {
  private static final String GRAMMAR = "src/test/resources/dev/thicket/nested.abnf";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          parse G --keep key,value --text ab=12           | (pairs (key "ab") "=" (value "12"))
          parse G --start number --format json --text 12  | {"token":"<text>","start":0,"end":2,"text":"12"}
          check G --text a=1                              | 0 failures
          count G --start items --text 1,2                | 1
          trees G --keep key --text a=1                   | (pairs (key "a") "=1")
          complete G --text a=[1                          | ']'
          find G $K=1 --text ab=1                         | 1:1: ab=1
          records G --keep pair,key,number                | record Key(String text)
          analyze G --start pair                          | rules: 15
          errors G --start number                         | number : DIGIT •
          """)
  void everyCommandTakesAnAbnfFile(String command, String output) {
    Call call = Call.of(command.replace(" G ", " " + GRAMMAR + " ").split(" ", -1));
    assertThat(call.out() + call.err()).contains(output);
    assertThat(call.status()).isZero();
  }
}
