package org.casewell.printing;

import com.openhtmltopdf.bidi.BidiReorderer;
import com.openhtmltopdf.bidi.BidiSplitter;
import com.openhtmltopdf.bidi.BidiTextRun;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;

/** Sets Arabic and Hebrew words from right to left, inside a text that runs from left to right. */
final class RightToLeft implements BidiReorderer {
  private static final String BRACKETS = "()[]{}<>«»";

  static boolean isIn(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** Numbers inside the words still run from left to right, and brackets turn around. */
  @Override
  public String reorderRTLTextToLTR(String text) {
    var bidi = new Bidi(text, Bidi.DIRECTION_RIGHT_TO_LEFT);
    var shown = new StringBuilder();
    for (int run = bidi.getRunCount() - 1; run >= 0; run--) {
      String part = text.substring(bidi.getRunStart(run), bidi.getRunLimit(run));
      shown.append(bidi.getRunLevel(run) % 2 == 0 ? part : mirrored(part));
    }
    return shown.toString();
  }

  private static String mirrored(String text) {
    var mirrored = new StringBuilder(text).reverse();
    for (int i = 0; i < mirrored.length(); i++) {
      int bracket = BRACKETS.indexOf(mirrored.charAt(i));
      if (bracket >= 0) {
        mirrored.setCharAt(i, BRACKETS.charAt(bracket ^ 1));
      }
    }
    return mirrored.toString();
  }

  /** The letters were joined before the layout, when the document's fonts were chosen. */
  @Override
  public String shapeText(String text) {
    return text;
  }

  @Override
  public String deshapeText(String text) {
    return text;
  }

  @Override
  public boolean isLiveImplementation() {
    return true;
  }

  /**
   * Splits a paragraph by direction. A run from right to left ends with its last letter, so that a
   * date or an amount after a name stays where the English or Spanish sentence has it.
   */
  static final class Splitter implements BidiSplitter {
    private final List<BidiTextRun> runs = new ArrayList<>();

    @Override
    public void setParagraph(String text, byte direction) {
      runs.clear();
      var bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
      int done = 0;
      int run = 0;
      while (run < bidi.getRunCount()) {
        int start = bidi.getRunStart(run);
        int end = start;
        // Level 0 is the sentence, 1 is right to left, and 2 is a number in or after such words.
        for (; run < bidi.getRunCount() && bidi.getRunLevel(run) > 0; run++) {
          if (bidi.getRunLevel(run) == 1) {
            end = endOfLastLetter(text, bidi.getRunStart(run), bidi.getRunLimit(run), end);
          }
        }
        if (end > start) {
          addRun(done, start, LTR);
          addRun(start, end, RTL);
          done = end;
        }
        run++;
      }
      addRun(done, text.length(), LTR);
      if (runs.isEmpty()) {
        runs.add(new BidiTextRun(0, 0, LTR));
      }
    }

    private static int endOfLastLetter(String text, int start, int limit, int otherwise) {
      for (int end = limit; end > start; end--) {
        int last = text.codePointBefore(end);
        int type = Character.getType(last);
        if (Character.isLetter(last)
            || type == Character.NON_SPACING_MARK
            || type == Character.END_PUNCTUATION) {
          return end;
        }
      }
      return otherwise;
    }

    private void addRun(int start, int end, byte direction) {
      if (end > start) {
        runs.add(new BidiTextRun(start, end - start, direction));
      }
    }

    @Override
    public int countTextRuns() {
      return runs.size();
    }

    @Override
    public BidiTextRun getVisualRun(int index) {
      return runs.get(index);
    }

    @Override
    public byte getBaseDirection(String paragraph) {
      return LTR;
    }
  }
}
