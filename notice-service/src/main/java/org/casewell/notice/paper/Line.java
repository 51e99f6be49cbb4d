package org.casewell.notice.paper;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A run of text: words in bold, then plain words, then the law in small print. */
public record Line(@Nullable String strong, String plain, @Nullable String law) {
  private static final Pattern PHONE = Pattern.compile("(\\d{1,3}-)?\\d{3}-\\d{3}-\\d{4}");

  /** Part of a text. A phone number is kept on one line. */
  public record Piece(String words, boolean isPhone) {}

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

  public List<Piece> strongPieces() {
    return piecesOf(requireNonNullElse(strong, ""));
  }

  public List<Piece> plainPieces() {
    return piecesOf(plain);
  }

  private static List<Piece> piecesOf(String text) {
    var pieces = new ArrayList<Piece>();
    int done = 0;
    for (MatchResult phone : PHONE.matcher(text).results().toList()) {
      pieces.add(new Piece(text.substring(done, phone.start()), false));
      pieces.add(new Piece(phone.group(), true));
      done = phone.end();
    }
    pieces.add(new Piece(text.substring(done), false));
    return pieces;
  }

  /** A short citation is kept on one line. */
  public boolean citesBriefly() {
    return law != null && law.length() < 40;
  }
}
