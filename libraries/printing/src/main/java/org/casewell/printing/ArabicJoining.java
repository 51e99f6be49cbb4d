package org.casewell.printing;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Joins Arabic letters. A letter has up to four shapes, by whether it joins the letters before and
 * after it. Unicode has a "presentation form" for each shape, and the JDK knows their names.
 */
final class ArabicJoining {
  private static final char LAM = '\u0644';
  private static final char TATWEEL = '\u0640';
  private static final char JOINER = '\u200D';
  private static final int FIRST_FORM = 0xFB50;
  private static final int FIRST_LAM_ALEF = 0xFEF5;
  private static final int LAST_FORM = 0xFEFC;

  private enum Shape {
    ISOLATED,
    INITIAL,
    MEDIAL,
    FINAL
  }

  /** Built when the first Arabic is printed. */
  private static final class Forms {
    /** By the letter, or by lam and the alef with which it must be written as one sign. */
    static final Map<String, Map<Shape, Character>> OF = read();

    private static Map<String, Map<Shape, Character>> read() {
      var forms = new HashMap<String, Map<Shape, Character>>();
      for (int form = FIRST_FORM; form <= LAST_FORM; form++) {
        String name = String.valueOf(Character.getName(form));
        if (name.startsWith("ARABIC LETTER") || form >= FIRST_LAM_ALEF) {
          for (Shape shape : Shape.values()) {
            if (name.endsWith(shape + " FORM")) {
              forms
                  .computeIfAbsent(lettersOf(form), letters -> new EnumMap<>(Shape.class))
                  .put(shape, (char) form);
            }
          }
        }
      }
      return forms;
    }
  }

  private ArabicJoining() {}

  /** The text stays in reading order. A letter whose shape is not printable is left as it is. */
  static String join(String text, IntPredicate printable) {
    if (text.chars().noneMatch(character -> character >= 0x0600 && character <= 0x06FF)) {
      return text;
    }
    var joined = new StringBuilder();
    boolean joinsBack = false;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (isMark(letter)) {
        joined.append(letter);
        continue;
      }
      int nextAt = at + 1;
      while (nextAt < text.length() && isMark(text.charAt(nextAt))) {
        nextAt++;
      }
      char next = nextAt < text.length() ? text.charAt(nextAt) : ' ';
      Character ligature =
          letter == LAM ? formsOf("" + LAM + next).get(shape(joinsBack, false)) : null;
      if (ligature != null && printable.test(ligature)) {
        joined.append(ligature).append(text, at + 1, nextAt);
        at = nextAt;
        joinsBack = false;
      } else {
        boolean joinsOn = has(letter, Shape.INITIAL) && has(next, Shape.FINAL);
        Character form = formsOf(String.valueOf(letter)).get(shape(joinsBack, joinsOn));
        joined.append(form != null && printable.test(form) ? form : letter);
        joinsBack = joinsOn;
      }
    }
    return joined.toString();
  }

  /** The letter that a presentation form stands for. Any other character stands for itself. */
  static int letterOf(int character) {
    if (character < FIRST_FORM || character > LAST_FORM) {
      return character;
    }
    String letters = lettersOf(character);
    return letters.length() == 1 ? letters.charAt(0) : character;
  }

  private static String lettersOf(int form) {
    return Normalizer.normalize(Character.toString(form), Normalizer.Form.NFKC);
  }

  private static Map<Shape, Character> formsOf(String letters) {
    return Forms.OF.getOrDefault(letters, Map.of());
  }

  private static boolean has(char letter, Shape shape) {
    return letter == TATWEEL
        || letter == JOINER
        || formsOf(String.valueOf(letter)).containsKey(shape);
  }

  private static Shape shape(boolean joinsBack, boolean joinsOn) {
    if (joinsBack) {
      return joinsOn ? Shape.MEDIAL : Shape.FINAL;
    }
    return joinsOn ? Shape.INITIAL : Shape.ISOLATED;
  }

  /** Vowel signs sit on a letter, and the letters join as if they were not there. */
  private static boolean isMark(char character) {
    return Character.getType(character) == Character.NON_SPACING_MARK;
  }
}
