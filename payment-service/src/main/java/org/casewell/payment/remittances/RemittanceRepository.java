package org.casewell.payment.remittances;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.stored.StoredJson;
import org.jspecify.annotations.Nullable;

/** Stores what each pay run paid each vendor. */
@ApplicationScoped
public class RemittanceRepository extends EntityRepository<RemittanceEntity, UUID> {
  private final StoredJson json;

  RemittanceRepository(StoredJson json) {
    this.json = json;
  }

  public void add(Remittance remittance) {
    persist(new RemittanceEntity(remittance, json));
  }

  Remittance load(UUID id) {
    return findByIdOptional(id)
        .orElseThrow(() -> Refusal.notFound("remittance"))
        .toRemittance(json);
  }

  Page<Remittance> search(@Nullable UUID runId, @Nullable Dvn dvn, PageRequest page) {
    return page.fetch(
        this,
        new Where().and("runId = ?", runId).and("dvn = ?", dvn),
        remittance -> remittance.toRemittance(json));
  }
}
