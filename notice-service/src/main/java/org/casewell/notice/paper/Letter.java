package org.casewell.notice.paper;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.casewell.events.Address;
import org.jspecify.annotations.Nullable;

/**
 * The words of one letter, as its composer adds them section by section. It also checks whether it
 * is fit to mail: every required part, a full address, and no deadline before its own date.
 */
public final class Letter {
  private final NoticeKind kind;
  private final String title;
  private final List<Section> sections = new ArrayList<>();
  private final List<LocalDate> deadlines = new ArrayList<>();
  private final List<String> gaps = new ArrayList<>();
  private @Nullable LocalDate lastCoveredDay;

  public Letter(NoticeKind kind, String title) {
    this.kind = kind;
    this.title = title;
  }

  public Letter add(LetterPart part, @Nullable String heading, Block... blocks) {
    return add(new Section(part, heading, List.of(blocks), null));
  }

  /** A section with nothing in it is left out. */
  public Letter add(Section section) {
    List<Block> blocks = section.blocks().stream().filter(block -> !block.isEmpty()).toList();
    if (!blocks.isEmpty()) {
      sections.add(new Section(section.part(), section.heading(), blocks, section.enclosure()));
    }
    return this;
  }

  /** Notes a day by which the reader must act, and gives it back for printing. */
  public LocalDate deadline(LocalDate day) {
    deadlines.add(day);
    return day;
  }

  /** Notes something that the letter must say and cannot. */
  public void lacks(String what) {
    gaps.add("It lacks " + what + ".");
  }

  public void endsCoverageOn(LocalDate day) {
    lastCoveredDay = day;
  }

  public NoticeKind kind() {
    return kind;
  }

  public @Nullable LocalDate lastCoveredDay() {
    return lastCoveredDay;
  }

  /** Why it must be held under this heading, if it must. */
  public Optional<String> fault(Heading heading) {
    Address address = heading.to().address();
    return Stream.of(
            gaps.stream(),
            kind.requiredParts().stream()
                .filter(part -> sections.stream().noneMatch(section -> section.part() == part))
                .map(part -> "It lacks the part " + part + "."),
            deadlines.stream()
                .filter(day -> day.isBefore(heading.date()))
                .map(
                    day ->
                        "Its deadline of "
                            + day
                            + " is before its own date, "
                            + heading.date()
                            + "."),
            Stream.of(heading.to().name(), address.line1(), address.city(), address.zip())
                .filter(part -> part == null || part.isBlank())
                .limit(1)
                .map(part -> "It lacks a full name and address."))
        .flatMap(causes -> causes)
        .reduce((some, more) -> some + " " + more);
  }

  String title() {
    return title;
  }

  List<Section> sections() {
    return sections.stream().sorted(comparing(Section::part)).toList();
  }
}
