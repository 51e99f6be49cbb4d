package org.casewell.platform.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class LinesTest {

  @Property(seed = "21", tries = 300)
  void everyEncodingAndLineEndGivesTheSameLines(
      @ForAll @Size(max = 8)
          List<@StringLength(max = 12) @Chars({'a', 'é', 'ầ', ' ', '{'}) String> written,
      @ForAll @IntRange(max = 2) int ending,
      @ForAll @IntRange(max = 3) int encoding)
      throws IOException {
    String text =
        (encoding == 0 ? "" : "\uFEFF")
            + String.join(List.of("\n", "\r\n", "\r").get(ending), written);
    var lines =
        new Lines(
            Spool.of(
                new ByteArrayInputStream(
                    text.getBytes(
                        List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE").get(encoding)))),
            10);

    for (int i = 0; i < written.size(); i++) {
      String line = written.get(i);
      if (line.length() > 10 || !line.isBlank()) {
        assertThat(lines.next()).isEqualTo(new Lines.Line(i + 1, line.length() > 10 ? null : line));
      }
    }
    assertThat(lines.next()).isNull();
  }
}
