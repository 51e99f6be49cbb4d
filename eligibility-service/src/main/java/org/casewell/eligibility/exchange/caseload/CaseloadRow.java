package org.casewell.eligibility.exchange.caseload;

import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.casewell.eligibility.core.cases.Contact;
import org.casewell.eligibility.core.cases.NewMember;
import org.casewell.eligibility.core.people.NameKey;
import org.casewell.events.Address;
import org.casewell.events.Name;
import org.casewell.platform.csv.Sheet;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;
import org.casewell.rules.enrollment.CoverageProgram;
import org.casewell.rules.enrollment.CoveredDays;
import org.casewell.rules.trace.Category;
import org.jspecify.annotations.Nullable;

/**
 * One row of a caseload file: a person on a case, with one run of their coverage or none.
 *
 * @param caseKey the other system's name for the case, and {@code personKey} for the person
 */
record CaseloadRow(
    long line,
    String caseKey,
    String personKey,
    Header header,
    NewMember member,
    @Nullable CoveredDays days,
    @Nullable LocalDate renewalDue) {
  static final List<String> REQUIRED =
      List.of(
          "case",
          "person",
          "state",
          "appliedOn",
          "line1",
          "city",
          "zip",
          "given",
          "family",
          "birthDate");
  static final List<String> OPTIONAL =
      List.of(
          "line2",
          "addressState",
          "language",
          "county",
          "worker",
          "ref",
          "ssn",
          "sex",
          "dcn",
          "citizenship",
          "spouse",
          "parents",
          "monthlyWages",
          "facts",
          "program",
          "category",
          "start",
          "end",
          "renewalDue");

  private static final int LONGEST_KEY = 64;

  /** What all rows of a case have alike. */
  record Header(
      @NotNull State state,
      @NotNull LocalDate appliedOn,
      @NotNull @Valid Address address,
      @Pattern(regexp = Contact.LANGUAGE, message = Contact.NOT_A_LANGUAGE)
          @Nullable String language,
      @Size(max = 60) @Nullable String county,
      @Size(max = 100) @Nullable String worker) {}

  /** The coverage columns as they are written. */
  record Run(
      @Nullable CoverageProgram program,
      @Nullable Category category,
      @Nullable LocalDate start,
      @Nullable LocalDate end,
      @Nullable LocalDate renewalDue) {}

  /** The same checks as for JSON, or a 400. */
  static CaseloadRow read(Sheet.Row row, JsonBodies bodies, LocalDate today) {
    if (row.seemsSplitAt("monthlyWages")) {
      throw Refusal.invalid(
          "", "seems to have a cell too many; put quotation marks around one that has a comma");
    }
    var cells = new CaseloadCells(row, today);
    for (String key : List.of("case", "person")) {
      if (row.get(key).isEmpty()
          || row.get(key).length() > LONGEST_KEY
          || row.get(key).matches("(?s).*(\\p{Cc}|\\d[Ee]\\+\\d).*|\\d{3}-\\d\\d-\\d{4}")) {
        throw Refusal.invalid(
            key,
            "must be 1 to 64 characters, not rounded by a spreadsheet, and not a Social Security number");
      }
    }
    ObjectNode header = cells.of("state", "appliedOn", "language", "county", "worker");
    header.set(
        "address",
        cells
            .of("line1", "line2", "city", "zip")
            .put(
                "state",
                row.get(row.get("addressState").isEmpty() ? "state" : "addressState")
                    .toUpperCase(Locale.ROOT)));
    Run run = bodies.bind(cells.of("program", "category", "start", "end", "renewalDue"), Run.class);
    NewMember member = bodies.bind(memberOf(row, cells), NewMember.class);
    if (!row.get("ssn").isEmpty()
        && Stream.of("case", "person", "ref")
            .anyMatch(
                key ->
                    keyOf(row, key)
                        .equals(row.get("ssn").replaceAll("\\D", "").replaceFirst("^0+", "")))) {
      throw Refusal.invalid(
          "person",
          "and case and ref are stored in the clear, so none may be the Social Security number");
    }
    return new CaseloadRow(
        row.line(),
        keyOf(row, "case"),
        keyOf(row, "person"),
        bodies.bind(header, Header.class),
        member,
        daysOf(run, member),
        run.renewalDue());
  }

  /** Without the leading zeros that a spreadsheet drops. */
  static String keyOf(Sheet.Row row, String column) {
    return row.get(column).replaceFirst("^0+(?=\\d+$)", "");
  }

  String statePersonKey() {
    return header.state() + personKey;
  }

  /** A key stands for one person in the whole state. */
  void requireSamePerson(Name name, LocalDate born, String where) {
    if (!NameKey.of(name).equals(NameKey.of(member.name()))
        || !born.equals(member.facts().birthDate())) {
      throw Refusal.invalid(
          "line " + line,
          "has the person key of someone else "
              + where
              + "; a key stands for one person in the whole state");
    }
  }

  void requireNoOverlap(Stream<CoveredDays> held) {
    CoveredDays own = days;
    if (own != null
        && held.anyMatch(
            other ->
                other.overlaps(own)
                    && other.program().standsBeside() == own.program().standsBeside())) {
      throw Refusal.invalid("line " + line, "has days on which this person is covered already");
    }
  }

  /** The plain columns take the place of the same fields in facts. */
  private static ObjectNode memberOf(Sheet.Row row, CaseloadCells cells) {
    ObjectNode member = cells.json("facts");
    member.setAll(cells.of("birthDate", "ssn", "sex", "dcn", "citizenship", "spouse"));
    member.put("ref", row.get(row.get("ref").isEmpty() ? "person" : "ref")).remove("id");
    member.set("name", cells.of("given", "family"));
    if (!row.get("parents").isEmpty()) {
      Arrays.stream(row.get("parents").split("[;,\\s]+", -1))
          .forEach(member.putArray("parents")::add);
    }
    if (!row.get("monthlyWages").isEmpty()) {
      member
          .putArray("incomes")
          .addObject()
          .put("type", "WAGES")
          .put("frequency", "MONTHLY")
          .set("amount", cells.of("monthlyWages").get("monthlyWages"));
    }
    if (!member.has("applying") && row.get("program").isEmpty()) {
      member.put("applying", false);
    }
    return member;
  }

  private static @Nullable CoveredDays daysOf(Run run, NewMember member) {
    if (run.program() == null
        && run.category() == null
        && run.start() == null
        && run.end() == null) {
      return null;
    }
    if (run.program() == null || run.category() == null || run.start() == null) {
      throw Refusal.invalid(
          run.program() == null ? "program" : run.category() == null ? "category" : "start",
          "is required with coverage");
    }
    if (run.start().isBefore(member.facts().birthDate())) {
      throw Refusal.invalid("start", "is before this person was born");
    }
    if (run.end() != null && run.end().isBefore(run.start())) {
      throw Refusal.invalid("end", "is before start");
    }
    if (run.end() == null && run.program() == CoverageProgram.PRESUMPTIVE) {
      throw Refusal.invalid("end", "is required for PRESUMPTIVE");
    }
    if (run.end() == null
        && run.renewalDue() == null
        && run.category() != Category.SSI
        && run.category() != Category.FOSTER_CARE) {
      throw Refusal.invalid("renewalDue", "is required for coverage with no end");
    }
    return new CoveredDays(run.program(), run.category(), run.start(), run.end());
  }
}
