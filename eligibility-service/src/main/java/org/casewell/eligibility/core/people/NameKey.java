package org.casewell.eligibility.core.people;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.casewell.events.Name;

/** A name as it is compared: lower case, with no accents or punctuation. */
public record NameKey(String given, String family) {
  private static final Pattern MARKS = Pattern.compile("[\\p{M}'’.]");
  private static final Pattern OTHER = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** Letters that Unicode does not take apart. */
  private static final Map<String, String> LETTERS =
      Map.of("đ", "d", "ł", "l", "ø", "o", "ß", "ss", "æ", "ae", "ı", "i");

  public static NameKey of(Name name) {
    return new NameKey(fold(name.given()), fold(name.family()));
  }

  static String fold(String text) {
    String folded =
        MARKS
            .matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
            .replaceAll("");
    for (var letter : LETTERS.entrySet()) {
      folded = folded.replace(letter.getKey(), letter.getValue());
    }
    String key = OTHER.matcher(folded).replaceAll(" ").strip();
    // PostgreSQL measures edit distance on no more than this.
    return key.substring(
        0, key.offsetByCodePoints(0, Math.min(key.codePointCount(0, key.length()), 100)));
  }

  String whole() {
    return given + " " + family;
  }
}
