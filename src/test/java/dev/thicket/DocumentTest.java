package dev.thicket;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thicket.Document.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentTest {
  private static final Grammar JSON = Grammar.bundled("json");

  @Test
  void anEditLeavesTheOldDocumentAsItWas() {
    Document open = JSON.open(Input.of("list.json", "[1, 2"));
    Document closed = open.edit(5, 5, "]");
    assertThat(closed.errors()).isEmpty();
    assertThat(closed.tree()).hasToString(JSON.parse("[1, 2]").toString());
    assertThat(open.text()).isEqualTo("[1, 2");
    assertThat(open.errors()).hasSize(1);
    assertThat(closed.edit(0, 1, "").errors().get(0).toString()).startsWith("list.json:1:2");
  }

  @Test
  void badArgumentsAreRefused() {
    Document document = JSON.open("[]");
    assertThatThrownBy(() -> document.edit(1, 3, "")).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> document.position(3)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> new Position(0, -1)).hasMessageContaining("count from 0");
  }

  @Test
  void positionsCountFromZeroInUtf16() {
    Document document = JSON.open("[\"😀\",\r\n1,\r2\n]");
    assertThat(List.of(0, 5, 6, 7, 8, 11, 14))
        .map(document::position)
        .map(at -> at.line() + ":" + at.column())
        .containsExactly("0:0", "0:5", "0:6", "0:6", "1:0", "2:0", "3:1");
    assertThat(document.offset(new Position(1, 1))).isEqualTo(9);
    assertThat(document.offset(new Position(0, 99))).isEqualTo(6);
    assertThat(document.offset(new Position(Integer.MAX_VALUE, Integer.MAX_VALUE))).isEqualTo(14);
  }
}
