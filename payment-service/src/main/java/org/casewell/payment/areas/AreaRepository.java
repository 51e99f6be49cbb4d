package org.casewell.payment.areas;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.database.EntityRepository;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.casewell.platform.version.Versioned;
import org.jspecify.annotations.Nullable;

/** Stores which counties each Area Office looks after. */
@ApplicationScoped
public class AreaRepository extends EntityRepository<AreaEntity, String> {
  private final Sql sql;
  private final AuditTrail audit;

  AreaRepository(Sql sql, AuditTrail audit) {
    this.sql = sql;
    this.audit = audit;
  }

  /** Narrows a search with a {@code county} column to an area's counties, if one is named. */
  public Where restrict(Where where, @Nullable String name) {
    if (name == null) {
      return where;
    }
    AreaEntity area =
        findByIdOptional(name)
            .orElseThrow(
                () -> Refusal.invalid("area", "is not a known area; /v1/areas lists them"));
    return where.andAnyIgnoringCase("county", area.toArea().value().members().counties());
  }

  /** The counties of these areas. An area that is not known has none. */
  public List<String> countiesOf(List<String> names) {
    return matching(new Where().andAnyIgnoringCase("name", names), "seq").list().stream()
        .flatMap(area -> area.toArea().value().members().counties().stream())
        .distinct()
        .toList();
  }

  Versioned<Area> put(String name, Area.AreaCounties members, IfMatch ifMatch, Actor actor) {
    sql.lock("put area " + name);
    Optional<AreaEntity> stored = findByIdOptional(name);
    Optional<Versioned<Area>> before = stored.map(AreaEntity::toArea);
    ifMatch.check(before);
    AreaEntity area = stored.orElseGet(() -> new AreaEntity(name));
    area.replace(members);
    persist(area);
    audit.edited(
        actor,
        "area.saved",
        List.of(Subject.of("area", name)),
        before.map(earlier -> earlier.value().members()).orElse(null),
        members);
    return area.toArea();
  }

  Page<Area> page(PageRequest page) {
    return page.fetch(this, new Where(), area -> area.toArea().value());
  }
}
