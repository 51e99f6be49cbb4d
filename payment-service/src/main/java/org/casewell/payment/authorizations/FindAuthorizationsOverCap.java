package org.casewell.payment.authorizations;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.casewell.payment.children.Child;
import org.casewell.payment.children.ChildDetails;
import org.casewell.payment.children.ChildRepository;
import org.casewell.payment.edits.AuthorizationTerms;
import org.casewell.payment.edits.ChildFacts;
import org.casewell.payment.edits.CountedPayment;
import org.casewell.payment.edits.EditTables;
import org.casewell.payment.edits.FailedEdit;
import org.casewell.payment.edits.PaymentEdits;
import org.casewell.payment.edits.PaymentLine;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Finds the authorizations that a cap would stop from being paid in full, alone or together with
 * others under the same cap.
 */
@Singleton
class FindAuthorizationsOverCap {
  /** An authorization that exceeds a cap. */
  @Schema(description = "An authorization that exceeds a cap.")
  public record OverCap(
      @Schema(description = "The authorization.") Authorization authorization,
      @Schema(description = "The child's county.") String county,
      @Schema(description = "The first month in which it could not be paid in full.")
          YearMonth month,
      @Schema(
              description =
                  "The caps it would pass then. What is used counts other authorized months and services, as if invoiced in full.")
          List<FailedEdit> caps) {}

  private final Sql sql;
  private final AuthorizationRepository authorizations;
  private final ChildRepository children;
  private final EditTables tables;
  private final AuditTrail audit;

  FindAuthorizationsOverCap(
      Sql sql,
      AuthorizationRepository authorizations,
      ChildRepository children,
      EditTables tables,
      AuditTrail audit) {
    this.sql = sql;
    this.authorizations = authorizations;
    this.children = children;
    this.tables = tables;
    this.audit = audit;
  }

  Page<OverCap> from(YearMonth month, @Nullable String county, PageRequest page, Actor actor) {
    PaymentEdits edits = tables.on(actor.today());
    Where where =
        AuthorizationRepository.within(actor)
            .and("last_month >= ?", month)
            .and("dcn in (select dcn from child where lower(trim(county)) = lower(?))", county);
    Page<OverCap> found =
        page.sift(
            sql,
            AuthorizationRepository.SELECT,
            where,
            AuthorizationRepository::authorizationOf,
            authorization -> test(authorization, month, edits));
    audit.read(
        actor,
        "authorizations.reported",
        found.items().stream()
            .map(item -> Child.subject(item.authorization().terms().dcn()))
            .toList());
    return found;
  }

  private Optional<OverCap> test(Authorization authorization, YearMonth from, PaymentEdits edits) {
    AuthorizationTerms terms = authorization.terms();
    ChildDetails child = children.find(terms.dcn(), false).orElseThrow().details();
    List<CountedPayment> planned =
        authorizations.beside(terms, edits.historyNeededFor(terms.fullUse()).vendorCodes()).stream()
            .flatMap(
                other ->
                    other.terms().fullUse().stream()
                        .map(line -> new CountedPayment(other.id(), line, null)))
            .toList();
    for (PaymentLine line : terms.fullUse()) {
      // Its own later months are left out, so the month named is the one in which it runs out.
      List<CountedPayment> others =
          planned.stream()
              .filter(
                  payment ->
                      !payment.id().equals(authorization.id())
                          || payment.line().serviceMonth().isBefore(line.serviceMonth()))
              .toList();
      List<FailedEdit> caps =
          edits.testPlanned(line, new ChildFacts(child.birthDate(), others, List.of(), List.of()));
      if (!caps.isEmpty() && !line.serviceMonth().isBefore(from)) {
        return Optional.of(
            new OverCap(
                authorization,
                child.county(),
                line.serviceMonth(),
                caps.stream().map(FailedEdit::brief).toList()));
      }
    }
    return Optional.empty();
  }
}
