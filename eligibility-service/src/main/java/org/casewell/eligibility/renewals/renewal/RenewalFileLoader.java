package org.casewell.eligibility.renewals.renewal;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.casewell.eligibility.renewals.evidence.EvidenceRepository;
import org.casewell.platform.access.Actor;

/** Gathers {@link RenewalFile}s, any number of them in the same few statements. */
@Singleton
public class RenewalFileLoader {
  private final CaseRepository cases;
  private final EvidenceRepository evidence;
  private final RenewalRepository renewals;
  private final InformationRequestRepository requests;
  private final ClosureRepository closures;
  private final SpendDownRepository spendDowns;

  RenewalFileLoader(
      CaseRepository cases,
      EvidenceRepository evidence,
      RenewalRepository renewals,
      InformationRequestRepository requests,
      ClosureRepository closures,
      SpendDownRepository spendDowns) {
    this.cases = cases;
    this.evidence = evidence;
    this.renewals = renewals;
    this.requests = requests;
    this.closures = closures;
    this.spendDowns = spendDowns;
  }

  /** The case as it stands now. Only the first call for a case reads the database. */
  public RenewalFile of(LockedCase locked) {
    return new RenewalFile(
        locked.file(),
        evidence.of(locked),
        renewals.of(locked),
        requests.of(locked),
        closures.of(locked),
        spendDowns.of(locked));
  }

  /** Loads the records of many locked cases, ahead of work on each. */
  public void load(List<LockedCase> all) {
    List.of(evidence, renewals, requests, closures, spendDowns).forEach(store -> store.load(all));
  }

  /** Reads cases without locking them. */
  public List<RenewalFile> ofAll(List<CaseId> ids, Actor actor) {
    Map<CaseId, List<Evidence>> filed = evidence.ofAll(ids);
    Map<CaseId, List<Renewal>> renewed = renewals.ofAll(ids);
    Map<CaseId, List<InformationRequest>> asked = requests.ofAll(ids);
    Map<CaseId, List<Closure>> closed = closures.ofAll(ids);
    Map<CaseId, List<SpendDown>> periods = spendDowns.ofAll(ids);
    return cases.getAll(ids, actor).stream()
        .map(
            file ->
                new RenewalFile(
                    file,
                    filed.getOrDefault(file.id(), List.of()),
                    renewed.getOrDefault(file.id(), List.of()),
                    asked.getOrDefault(file.id(), List.of()),
                    closed.getOrDefault(file.id(), List.of()),
                    periods.getOrDefault(file.id(), List.of())))
        .toList();
  }
}
