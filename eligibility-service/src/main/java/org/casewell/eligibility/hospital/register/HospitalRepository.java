package org.casewell.eligibility.hospital.register;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.stored.StoredJson;
import org.casewell.platform.version.Versioned;

/** Stores the hospitals of the register. */
@ApplicationScoped
class HospitalRepository extends EntityRepository<HospitalEntity, String> {
  private final StoredJson json;

  HospitalRepository(StoredJson json) {
    this.json = json;
  }

  Optional<Versioned<Hospital>> withId(String id) {
    return findByIdOptional(id).map(row -> row.toHospital(json));
  }

  Page<Hospital> page(PageRequest page) {
    return page.fetch(this, new Where(), row -> row.toHospital(json).value());
  }

  void save(String id, HospitalDetails details) {
    String text = json.write(details);
    findByIdOptional(id)
        .ifPresentOrElse(row -> row.replace(text), () -> persist(new HospitalEntity(id, text)));
  }
}
