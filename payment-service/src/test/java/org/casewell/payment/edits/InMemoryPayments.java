package org.casewell.payment.edits;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.casewell.policy.State;

/** Payments kept in memory and put through the real edits, with no database. */
final class InMemoryPayments {
  static final EditTables MISSOURI = new EditTables(State.MO, Optional.empty());

  final List<CountedPayment> payments = new ArrayList<>();
  final List<PlacementPeriod> placements = new ArrayList<>();
  LocalDate born = LocalDate.of(1988, 1, 1);
  PaymentEdits edits = MISSOURI.on(LocalDate.of(2003, 7, 15));

  /** Enters the payment if it passes, and gives the edits that it fails. */
  List<FailedEdit> pay(
      String dcn, String dvn, String code, String month, int units, String amount) {
    ProgramArea area =
        Arrays.stream(ProgramArea.values())
            .filter(stated -> edits.wrongArea(new ServiceCode(code), stated).isEmpty())
            .findFirst()
            .orElseThrow();
    return pay(
        new PaymentLine(
            new Dcn(dcn),
            new Dvn(dvn),
            area,
            new ServiceCode(code),
            YearMonth.parse(month),
            units,
            new BigDecimal(amount),
            false,
            null,
            null));
  }

  List<FailedEdit> pay(String code, String month, int units, String amount) {
    return pay("child", "vendor", code, month, units, amount);
  }

  List<FailedEdit> pay(PaymentLine line) {
    List<FailedEdit> failed =
        edits.test(line, new ChildFacts(born, payments, placements, List.of()), List.of());
    if (failed.isEmpty()) {
      payments.add(new CountedPayment(UUID.randomUUID(), line, null));
    }
    return failed;
  }

  void place(String type, String start, String end) {
    placements.add(
        new PlacementPeriod(
            type, LocalDate.parse(start), end == null ? null : LocalDate.parse(end)));
  }
}
