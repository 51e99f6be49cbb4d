package org.casewell.eligibility.core.cases;

import static java.util.Objects.requireNonNull;

import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.Dependent;
import jakarta.ws.rs.PathParam;
import java.time.LocalDate;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.eligibility.core.CaseId;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.problem.Refusal;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The case that a request's path names, and who is asking. Every route under /v1/cases/{id} reads
 * or locks its case through this.
 */
@Dependent
@Unremovable // Only the REST layer looks it up, which the build cannot see.
public class RequestedCase {
  @PathParam("id")
  @Parameter(description = "The case.")
  @Nullable UUID id;

  private final Actor actor;
  private final CaseRepository cases;
  private final CaseLocks locks;

  RequestedCase(Caller caller, CaseRepository cases, CaseLocks locks) {
    this.actor = caller.actor();
    this.cases = cases;
    this.locks = locks;
  }

  public CaseId id() {
    return new CaseId(requireNonNull(id));
  }

  public Actor actor() {
    return actor;
  }

  public LocalDate today() {
    return actor.today();
  }

  /** Reads the case, and records in the audit trail that the caller did. */
  public CaseFile read(String action) {
    return cases.read(id(), action, actor);
  }

  /** Locks the case for the caller's change. A hospital's case is refused. */
  public LockedCase edit(IfMatch ifMatch) {
    LockedCase locked = editAnyKind(ifMatch);
    if (locked.file().presumptive()) {
      throw Refusal.wrongState(
          "PRESUMPTIVE_CASE",
          "A hospital's case stands alone: it cannot be moved, changed or given another program. Register a full application.");
    }
    return locked;
  }

  /** The same for the few changes that a hospital's case takes too. */
  public LockedCase editAnyKind(IfMatch ifMatch) {
    LockedCase locked = edit();
    ifMatch.check(locked.file().version() - 1);
    return locked;
  }

  /** The same for a route that takes no If-Match. */
  public LockedCase edit() {
    return locks.edit(id(), actor);
  }

  /**
   * Takes the locks of the other cases of this case's people too, as a death requires. Call it
   * before {@code edit}.
   */
  public RequestedCase withOtherCases() {
    cases.lock(
        Stream.concat(
                Stream.of(id()),
                cases.get(id(), actor).members().stream()
                    .flatMap(member -> cases.of(member.id()).stream()))
            .distinct()
            .toList());
    return this;
  }
}
