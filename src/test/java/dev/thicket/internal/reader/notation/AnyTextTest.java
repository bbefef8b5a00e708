package dev.thicket.internal.reader.notation;

import static dev.thicket.internal.reader.notation.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thicket.internal.base.text.Problem;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AnyTextTest {
  @Property(tries = 3000, seed = "1")
  void anyTextIsReadOrRefusedAtAPlaceInIt(@ForAll("scraps") String text) {
    List<Problem> problems = Reading.problems(text);
    if (problems.isEmpty()) {
      assertThat(read(text).rules()).isNotEmpty();
    }
    for (Problem problem : problems) {
      assertThat(problem.span().end()).isBetween(problem.span().start(), text.length());
      assertThat(problem.render()).startsWith("g:");
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    String scraps =
        """
        s:~A:~;~;~;~s~A~B~ ~\n~\r~'a'~'aa'~''~'~"~/a/~/~/*~*/~\\~\\u~{~}~[~]~[1]~(~)~|~?~*~+~#~=~<~>\
        ~>=~<=~^~!~-~,~:~..~0~1~i~😀~->~pop~push(s)~%~%sep~%skip ~%left ~%token ~%fragment ~%mode \
        ~%split~%contextual ~%attribute ~%start ~fragment \
        """;
    return Arbitraries.of(scraps.split("~", -1))
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }
}
