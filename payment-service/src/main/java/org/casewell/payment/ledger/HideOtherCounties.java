package org.casewell.payment.ledger;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.payment.edits.CitesPayments;
import org.casewell.payment.edits.EarlierPayment;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;

/** Takes out of an answer the earlier payments of children outside the caller's scope. */
@Singleton
public class HideOtherCounties {
  private final Sql sql;
  private final Caller caller;

  HideOtherCounties(Sql sql, Caller caller) {
    this.sql = sql;
    this.caller = caller;
  }

  public <T extends CitesPayments<T>> T in(T answer) {
    return in(List.of(answer)).get(0);
  }

  public <T extends CitesPayments<T>> Page<T> in(Page<T> page) {
    return new Page<>(in(page.items()), page.next());
  }

  public <T extends CitesPayments<T>> List<T> in(List<T> answers) {
    Scope scope = caller.actor().scope();
    if (scope.isEverything()) {
      return answers;
    }
    UUID[] cited =
        answers.stream()
            .flatMap(CitesPayments::cited)
            .map(EarlierPayment::id)
            .distinct()
            .toArray(UUID[]::new);
    if (cited.length == 0) {
      return answers;
    }
    Where where = PaymentRepository.within(scope).and("id = any(?)", cited);
    Set<UUID> seen =
        Set.copyOf(
            sql.list(
                "select id from payment" + where.sql(), row -> row.id("id"), where.arguments()));
    return answers.stream()
        .map(answer -> answer.citingOnly(payment -> seen.contains(payment.id())))
        .toList();
  }
}
