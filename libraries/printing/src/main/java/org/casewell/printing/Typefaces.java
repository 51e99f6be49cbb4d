package org.casewell.printing;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** DejaVu Sans in both weights, and the choice of another font for a character that it lacks. */
final class Typefaces {
  static final String FAMILY = "DejaVu Sans";

  /** Printed for a character that no font has. */
  static final char REPLACEMENT = '\uFFFD';

  private final Typeface regular = builtIn("DejaVuSans.ttf");
  private final Typeface bold = builtIn("DejaVuSans-Bold.ttf");

  /** Regular type comes first, since it has some characters that bold type lacks. */
  private final List<Typeface> inOrder;

  Typefaces(FallbackFonts fallbacks) {
    inOrder = Stream.concat(Stream.of(regular), fallbacks.faces().stream()).toList();
  }

  Typeface regular() {
    return regular;
  }

  Typeface bold() {
    return bold;
  }

  boolean has(int character) {
    return firstWith(character).isPresent();
  }

  /** The text with its Arabic letters in their joined shapes. */
  String joined(String text) {
    return ArabicJoining.join(text, this::has);
  }

  /** In regular type of one point. */
  double widthOf(String text) {
    return joined(text).codePoints().map(this::widthOf).sum() / 1000.0;
  }

  /** The fonts that a text needs beside DejaVu Sans, in the order in which they are to be tried. */
  List<Typeface> fallbacksFor(CharSequence text) {
    return text.codePoints()
        .filter(character -> character > '~')
        .distinct()
        .filter(character -> !regular.has(character) || !bold.has(character))
        .mapToObj(this::firstWith)
        .flatMap(Optional::stream)
        .distinct()
        .sorted(comparingInt(inOrder::indexOf))
        .toList();
  }

  private int widthOf(int character) {
    return firstWith(character)
        .map(face -> face.widthOf(character))
        .orElseGet(() -> regular.widthOf(REPLACEMENT));
  }

  private Optional<Typeface> firstWith(int character) {
    for (Typeface face : inOrder) {
      if (face.has(character)) {
        return Optional.of(face);
      }
    }
    return Optional.empty();
  }

  private static Typeface builtIn(String file) {
    try (InputStream in =
        requireNonNull(
            Thread.currentThread()
                .getContextClassLoader()
                .getResourceAsStream("net/sf/jasperreports/fonts/dejavu/" + file))) {
      return Typeface.allIn(ByteBuffer.wrap(in.readAllBytes())).get(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
