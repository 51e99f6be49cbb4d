package org.casewell.notice.paper;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.casewell.events.Address;

/**
 * The name and address as they show in the envelope's window, in the order of USPS Publication 28.
 *
 * @param points the largest size of type at which all of it stays in the window
 */
public record AddressBlock(List<String> lines, double points) {
  private static final double LARGEST_POINTS = 10.5;
  private static final double STEP = 0.5;

  /** The part of a #10 envelope's window that shows however the sheet slides, in points. */
  private static final double WIDTH = 280;

  private static final double HEIGHT = 64;

  /** As in the template. */
  private static final double LINE_HEIGHT = 1.2;

  private static final Pattern UNIT =
      Pattern.compile(
          "#.*|(apt|apartment|ste|suite|unit|rm|room|fl|floor|bldg|building|lot|spc|space|trlr|trailer|dept)\\b.*",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern BARE_NUMBER =
      Pattern.compile("\\d{1,5}-?\\p{Alpha}?|\\p{Alpha}-?\\d{0,4}");

  /** {@code width} gives the width of a text in type of one point. */
  static AddressBlock of(String name, Address address, ToDoubleFunction<String> width) {
    var lines = new ArrayList<>(List.of(name));
    lines.addAll(street(address, width));
    lines.add(address.city() + ", " + address.state() + " " + address.zip());
    double points = LARGEST_POINTS;
    while (points > STEP && height(lines, points, width) > HEIGHT) {
      points -= STEP;
    }
    return new AddressBlock(lines, points);
  }

  /**
   * Section 213: an apartment or suite ends the street line. If it does not fit there it goes just
   * above, as a care-of line does, and never below.
   */
  private static List<String> street(Address address, ToDoubleFunction<String> width) {
    String second = requireNonNullElse(address.line2(), "").strip();
    if (second.isEmpty()) {
      return List.of(address.line1());
    }
    String unit = BARE_NUMBER.matcher(second).matches() ? "# " + second : second;
    String joined = address.line1() + " " + unit;
    return UNIT.matcher(unit).matches() && width.applyAsDouble(joined) * LARGEST_POINTS <= WIDTH
        ? List.of(joined)
        : List.of(unit, address.line1());
  }

  private static double height(List<String> lines, double points, ToDoubleFunction<String> width) {
    return lines.stream().mapToInt(line -> rows(line, WIDTH / points, width)).sum()
        * points
        * LINE_HEIGHT;
  }

  /** Text wraps between words, and inside a word that is wider than a row. */
  private static int rows(String line, double room, ToDoubleFunction<String> width) {
    int rows = 1;
    double used = 0;
    for (String word : line.split(" ", -1)) {
      double needed = width.applyAsDouble(word + " ");
      if (used > 0 && used + needed > room) {
        rows++;
        used = 0;
      }
      used += needed;
      rows += (int) (used / room);
      used %= room;
    }
    return rows;
  }
}
