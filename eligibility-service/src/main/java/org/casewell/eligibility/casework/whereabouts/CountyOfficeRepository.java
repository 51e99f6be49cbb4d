package org.casewell.eligibility.casework.whereabouts;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.casewell.platform.database.EntityRepository;
import org.casewell.policy.State;

/** Stores which office serves each county. Names match whatever their case. */
@ApplicationScoped
class CountyOfficeRepository extends EntityRepository<CountyOfficeEntity, CountyOfficeEntity.Key> {
  /** Empty when the county's own office takes its cases. */
  Optional<String> officeServing(State state, String county) {
    return find("state = ?1 and county = lower(?2)", state.name(), county)
        .firstResultOptional()
        .map(CountyOfficeEntity::servedBy);
  }

  /** One statement inserts or replaces, so simultaneous saves of a new county do not collide. */
  void save(State state, String county, CountyOffice office) {
    getEntityManager()
        .createQuery(
            """
            insert into CountyOfficeEntity (state, county, servedBy)
            values (:state, lower(:county), :servedBy)
            on conflict (state, county) do update set servedBy = excluded.servedBy
            """)
        .setParameter("state", state.name())
        .setParameter("county", county)
        .setParameter("servedBy", office.servedBy())
        .executeUpdate();
  }
}
