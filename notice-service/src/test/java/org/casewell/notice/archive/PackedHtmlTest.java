package org.casewell.notice.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import org.junit.jupiter.api.Test;

class PackedHtmlTest {
  @Test
  void htmlComesBackWhole() {
    String html = "<p>Ana Trần, 王芳</p>".repeat(2000);

    assertThat(PackedHtml.unpack(PackedHtml.pack(html))).isEqualTo(html);
  }

  /** The sample holds the dictionary's checksum, so this fails if the dictionary is edited. */
  @Test
  void htmlThatWasStoredBeforeStillOpens() {
    byte[] stored = Base64.getDecoder().decode("eLs5jgvAw9NGd8xLVAgperhreR5qax0A1IER5Q==");

    assertThat(PackedHtml.unpack(stored))
        .isEqualTo("<div class=\"callout\"><p><b>Ana Trần</b></p></div>");
  }
}
