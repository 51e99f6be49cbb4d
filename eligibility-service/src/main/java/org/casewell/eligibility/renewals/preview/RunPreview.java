package org.casewell.eligibility.renewals.preview;

import static java.util.stream.Collectors.toMap;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.UUID;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.renewals.preview.Preview.PreviewStatus;
import org.casewell.eligibility.renewals.renewal.RenewalFileLoader;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.PolicyBook;
import org.casewell.rules.Engine;
import org.casewell.rules.tables.EligibilityTables;

/**
 * Starts policy previews, and works through their cases 200 at a time. It locks no case, and
 * resumes after a crash.
 */
@ApplicationScoped
class RunPreview {
  private static final int CASES_A_TURN = 200;
  private static final int MOST_YEARS_AHEAD = 5;

  private final PreviewRepository previews;
  private final CaseRepository cases;
  private final RenewalFileLoader renewalFiles;
  private final PolicyEngines engines;
  private final AuditTrail audit;

  RunPreview(
      PreviewRepository previews,
      CaseRepository cases,
      RenewalFileLoader renewalFiles,
      PolicyEngines engines,
      AuditTrail audit) {
    this.previews = previews;
    this.cases = cases;
    this.renewalFiles = renewalFiles;
    this.engines = engines;
    this.audit = audit;
  }

  @Transactional
  Preview start(NewPreview asked, Actor actor) {
    if (asked.date().isBefore(actor.today())
        || asked.date().isAfter(actor.today().plusYears(MOST_YEARS_AHEAD))) {
      throw Refusal.invalid(
          "date", "must be from today, " + actor.today() + ", to five years ahead");
    }
    if (asked.caseId() != null && !cases.isIn(actor.scope(), asked.caseId())) {
      throw Refusal.invalid("caseId", "is not the id of a case");
    }
    if (asked.state() != null && !actor.scope().holdsState(asked.state().name())) {
      throw Refusal.forbidden("This state is outside the token's scope.");
    }
    UUID id = previews.add(asked, engines.store(proposed(asked.policy())), actor);
    audit.changed(actor, "preview.started", List.of(Subject.of("preview", id)));
    if (asked.caseId() != null) {
      previews.claim(id).ifPresent(work -> turn(work, engineOf(work)));
    }
    return previews.get(id, actor.scope());
  }

  /** Lets someone read a finished preview's rows, and records that they did. */
  void openRows(Preview preview, Actor actor) {
    if (preview.status() != PreviewStatus.FINISHED) {
      throw Refusal.wrongState(
          "STILL_RUNNING",
          "This preview has tried "
              + preview.people()
              + " people so far. Ask again when it has finished.");
    }
    audit.read(actor, "preview.read", List.of(Subject.of("preview", preview.id())));
  }

  @Scheduled(every = "2s", delayed = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void work() {
    var tried = new HashMap<String, Engine>();
    boolean more = true;
    while (more && !Thread.currentThread().isInterrupted()) {
      more =
          QuarkusTransaction.requiringNew()
              .call(
                  () ->
                      previews
                          .claim(null)
                          .map(
                              work ->
                                  turn(
                                      work,
                                      tried.computeIfAbsent(
                                          work.version(), unused -> engineOf(work))))
                          .orElse(false));
    }
  }

  private boolean turn(PreviewRepository.Work work, Engine proposed) {
    NavigableMap<Long, UUID> next = previews.nextCases(work, CASES_A_TURN);
    List<CasePreview> comparisons =
        renewalFiles.ofAll(next.values().stream().map(CaseId::new).toList(), work.actor()).stream()
            .map(file -> new CasePreview(file, work.asked().date()))
            .toList();
    Engine present = work.asked().policy().isEmpty() ? proposed : engines.current();
    previews.record(
        work,
        comparisons.stream()
            .flatMap(comparison -> comparison.rows(present, proposed).stream())
            .toList(),
        comparisons.stream().mapToInt(CasePreview::people).sum(),
        next.isEmpty() ? work.reached() : next.lastKey(),
        next.size() < CASES_A_TURN);
    return true;
  }

  private Engine engineOf(PreviewRepository.Work work) {
    return engines.read(work.version());
  }

  private PolicyBook proposed(List<NewPreview.ProposedFile> files) {
    PolicyBook present = engines.current().book();
    if (files.stream().map(NewPreview.ProposedFile::name).distinct().count() < files.size()) {
      throw Refusal.invalid("policy", "names a file twice");
    }
    try {
      return files.isEmpty()
          ? present
          : EligibilityTables.checked(
              present
                  .files()
                  .withAgencyTexts(
                      files.stream()
                          .collect(
                              toMap(NewPreview.ProposedFile::name, NewPreview.ProposedFile::text)),
                      "eligibility"));
    } catch (BadPolicyException e) {
      throw Refusal.invalid(
          "policy", "has a fault in " + Ssn.maskIn(String.valueOf(e.getMessage())));
    }
  }
}
