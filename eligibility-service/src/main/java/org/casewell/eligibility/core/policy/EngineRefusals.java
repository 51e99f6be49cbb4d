package org.casewell.eligibility.core.policy;

import jakarta.ws.rs.core.Response;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.NoPolicyException;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/**
 * Turns the rules engine's exceptions into answers: 400 for impossible facts, and 422 for a date
 * that the policy tables do not cover.
 */
public class EngineRefusals {
  /** For the OpenAPI description of a route that can answer so. */
  public static final String NO_POLICY = "NO_POLICY: The policy tables do not cover this date.";

  public static Refusal of(ImpossibleFactsException impossible) {
    return Refusal.invalid(
        impossible.contradictions().stream()
            .map(found -> new Fault(found.field(), found.message()))
            .toList());
  }

  public static Refusal of(NoPolicyException missing) {
    return Refusal.byRule("NO_POLICY", String.valueOf(missing.getMessage()));
  }

  @ServerExceptionMapper
  public Response impossible(ImpossibleFactsException impossible) {
    return of(impossible).problem().response().build();
  }

  @ServerExceptionMapper
  public Response noPolicy(NoPolicyException missing) {
    return of(missing).problem().response().build();
  }
}
