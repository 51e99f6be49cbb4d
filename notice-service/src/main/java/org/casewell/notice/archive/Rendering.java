package org.casewell.notice.archive;

import org.casewell.notice.paper.LetterPrinter;

/**
 * A letter's HTML and PDF as they are stored.
 *
 * @param html empty when it is packed, which release 0.1.0 cannot read
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed as a whole.
record Rendering(String html, byte[] packedHtml, byte[] pdf, int pages) {
  static final Rendering NOT_YET = new Rendering("", new byte[0], new byte[0], 0);

  static Rendering plain(LetterPrinter.Printed printed) {
    return new Rendering(printed.html(), new byte[0], printed.pdf(), printed.pages());
  }

  static Rendering packed(LetterPrinter.Printed printed) {
    return new Rendering("", PackedHtml.pack(printed.html()), printed.pdf(), printed.pages());
  }
}
