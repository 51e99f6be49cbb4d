package org.casewell.notice.paper;

import org.jspecify.annotations.Nullable;

/** A run of text: words in bold, then plain words, then the law in small print. */
public record Line(@Nullable String strong, String plain, @Nullable String law) {
  public static Line of(String plain) {
    return new Line(null, plain, null);
  }

  public static Line strong(String words) {
    return new Line(words, "", null);
  }

  public Line then(String more) {
    return new Line(
        strong, plain.isEmpty() || more.isEmpty() ? plain + more : plain + " " + more, law);
  }

  public Line citing(String citation) {
    return new Line(strong, plain, citation);
  }

  /** A short citation is kept on one line. */
  public boolean citesBriefly() {
    return law != null && law.length() < 40;
  }
}
