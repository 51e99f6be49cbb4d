package org.casewell.payment.edits;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.PolicyBook;
import org.casewell.policy.PolicyFiles;
import org.casewell.policy.Setting;
import org.casewell.policy.State;
import org.casewell.policy.YamlValue;

/** One state's payment tables, read and checked for every day on which they change. */
public final class EditTables {
  static final String AREA = "payment";

  /** The state whose edits apply unless CASEWELL_PAYMENT_STATE names another. */
  public static final String DEFAULT_STATE = "MO";

  private static final String KEYS = " See docs/payments.md for its keys.";

  static final Setting<Boolean> DUPLICATE_CHECK =
      new Setting<>(
          "duplicateCheck",
          "The standard duplicate check applies, except to codes that are freed of it.",
          YamlValue::flag);
  static final Setting<Boolean> NEEDS_AUTHORIZATION =
      new Setting<>(
          "invoiceNeedsAuthorization",
          "An invoice for a service that was never authorized is refused.",
          YamlValue::flag);
  static final Setting<YamlValue> CODES =
      new Setting<>("codes.*", "A named list of service codes." + KEYS, row -> row);
  static final Setting<YamlValue> CAPS =
      new Setting<>("cap.*", "A limit on units or money." + KEYS, row -> row);
  static final Setting<YamlValue> REQUIRES =
      new Setting<>(
          "requires.*", "Codes that are paid only after another payment." + KEYS, row -> row);
  static final Setting<YamlValue> VERIFY =
      new Setting<>(
          "verify.*", "Codes that must be verified after another payment." + KEYS, row -> row);

  private final PolicyBook book;
  private final State state;
  private final NavigableMap<LocalDate, PaymentEdits> edits = new TreeMap<>();

  /**
   * Reads the state's tables, under an agency's files if there are any.
   *
   * @throws BadPolicyException with the file, line and cause of the first fault
   */
  public EditTables(State state, Optional<Path> agencyFiles) {
    PolicyFiles builtIn = PolicyFiles.builtIn(EditTables.class, AREA);
    this.book =
        new PolicyBook(
            agencyFiles.map(folder -> builtIn.withAgencyFiles(folder, AREA)).orElse(builtIn),
            List.of(DUPLICATE_CHECK, NEEDS_AUTHORIZATION, CODES, CAPS, REQUIRES, VERIFY));
    this.state = state;
    book.changes(state)
        .forEach(day -> edits.put(day, new EditTableReader(book.on(state, day)).read()));
  }

  /**
   * The tables that the service pays by.
   *
   * @throws BadPolicyException also when they have no edit for the state, so that nothing would be
   *     checked
   */
  public static EditTables inUse(State state, Optional<Path> agencyFiles) {
    var tables = new EditTables(state, agencyFiles);
    if (tables.policyOn(LocalDate.MAX).figures().stream().noneMatch(Figure::ofState)) {
      throw new BadPolicyException(
          AREA + "/states/" + state + ".yaml",
          "there are no payment edits for "
              + state
              + "; put them in that file under CASEWELL_POLICY_DIR.");
    }
    return tables;
  }

  /** A warning for each of the agency's files that is for another state, and so has no effect. */
  public List<String> warnings() {
    return book.files().agencyNames().stream()
        .filter(name -> name.startsWith("states/") && !name.equals("states/" + state + ".yaml"))
        .map(
            name ->
                "The policy file "
                    + AREA
                    + "/"
                    + name
                    + " has no effect, because CASEWELL_PAYMENT_STATE is "
                    + state
                    + ".")
        .toList();
  }

  PolicyBook book() {
    return book;
  }

  /** The edits for a payment entered on this day. */
  public PaymentEdits on(LocalDate enteredOn) {
    return requireNonNull(edits.floorEntry(enteredOn)).getValue();
  }

  public Policy policyOn(LocalDate day) {
    return book.on(state, day);
  }

  public State state() {
    return state;
  }

  public String version() {
    return book.version();
  }
}
