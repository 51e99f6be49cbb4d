package org.casewell.eligibility.renewals.renewal;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.deciding.closure.Closure;
import org.casewell.eligibility.deciding.closure.ClosureRepository;
import org.casewell.eligibility.deciding.requests.InformationRequest;
import org.casewell.eligibility.deciding.requests.InformationRequestRepository;
import org.casewell.eligibility.renewals.evidence.Evidence;
import org.casewell.eligibility.renewals.evidence.EvidenceRepository;
import org.casewell.platform.access.Actor;

/** Loads dossiers, any number of them in the same few statements. */
@Singleton
public class RenewalFileLoader {
  private final CaseRepository cases;
  private final EvidenceRepository evidence;
  private final RenewalRepository renewals;
  private final InformationRequestRepository requests;
  private final ClosureRepository closures;

  RenewalFileLoader(
      CaseRepository cases,
      EvidenceRepository evidence,
      RenewalRepository renewals,
      InformationRequestRepository requests,
      ClosureRepository closures) {
    this.cases = cases;
    this.evidence = evidence;
    this.renewals = renewals;
    this.requests = requests;
    this.closures = closures;
  }

  public RenewalFile of(UUID caseId, Actor actor) {
    return ofAll(List.of(caseId), actor).get(0);
  }

  public List<RenewalFile> ofAll(List<UUID> ids, Actor actor) {
    Map<UUID, List<Evidence>> filed = evidence.ofAll(ids);
    Map<UUID, List<Renewal>> renewed = renewals.ofAll(ids);
    Map<UUID, List<InformationRequest>> asked = requests.ofAll(ids);
    Map<UUID, List<Closure>> closed = closures.ofAll(ids);
    return cases.getAll(ids, actor).stream()
        .map(
            file ->
                new RenewalFile(
                    file,
                    filed.getOrDefault(file.id(), List.of()),
                    renewed.getOrDefault(file.id(), List.of()),
                    asked.getOrDefault(file.id(), List.of()),
                    closed.getOrDefault(file.id(), List.of())))
        .toList();
  }
}
