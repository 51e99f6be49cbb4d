package org.casewell.payment.remittances;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.casewell.payment.children.ChildScope;
import org.casewell.payment.edits.Dvn;
import org.casewell.payment.ledger.PaymentRepository;
import org.casewell.platform.access.Scope;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** Stores what each pay run paid each vendor. */
@ApplicationScoped
public class RemittanceRepository extends EntityRepository<RemittanceEntity, UUID> {
  private final Sql sql;
  private final StoredJson json;

  RemittanceRepository(Sql sql, StoredJson json) {
    this.sql = sql;
    this.json = json;
  }

  public void add(Remittance remittance) {
    persist(new RemittanceEntity(remittance, json));
  }

  Remittance load(UUID id, Scope scope) {
    return partIn(scope, findByIdOptional(id).orElseThrow(() -> Refusal.notFound("remittance")));
  }

  Page<Remittance> search(@Nullable UUID runId, @Nullable Dvn dvn, PageRequest page, Scope scope) {
    Where where = new Where().and("run_id = ?", runId).and("dvn = ?", dvn);
    // The scope reaches tables that are not entities, so SQL chooses the page.
    Page<UUID> ids =
        page.fetch(
            sql,
            "select id, seq from remittance",
            ChildScope.byPayment(where, "payment.remittance_id = remittance.id", scope),
            row -> row.id("id"));
    return new Page<>(
        list("id in ?1 order by seq", ids.items()).stream()
            .map(stored -> partIn(scope, stored))
            .toList(),
        ids.next());
  }

  /** The payments of a remittance that are in a scope. */
  static Where linesOf(UUID id, Scope scope) {
    return PaymentRepository.within(scope).and("remittance_id = ?", id);
  }

  private Remittance partIn(Scope scope, RemittanceEntity stored) {
    Remittance whole = stored.toRemittance(json);
    if (scope.isEverything()) {
      return whole;
    }
    Where lines = linesOf(whole.id(), scope);
    return sql.first(
            "select count(*)::int as payments, coalesce(sum(amount), 0) as total from payment"
                + lines.sql(),
            row -> whole.part(row.integer("payments"), row.decimal("total")),
            lines.arguments())
        .orElseThrow();
  }
}
