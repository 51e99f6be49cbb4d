package org.casewell.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom a case's letters go to, and what they all need.
 *
 * @param addresseeDied no living adult is left to write to, so letters go to the family
 * @param hearingDays days from the mailing of a notice in which to ask for a hearing
 * @param stateProgram what the state calls the program STATE_PROGRAM, if it has one
 * @param reportWorkingDays working days in which a change or an accident must be reported
 * @param workRule null until the state's outreach for community engagement falls due
 * @param county the county whose office holds the case; release 0.1.0 sends none
 */
public record Household(
    UUID caseId,
    String caseNumber,
    String state,
    String language,
    Addressee addressee,
    boolean addresseeDied,
    @Nullable Addressee representative,
    int hearingDays,
    @Nullable String stateProgram,
    @Nullable Integer reportWorkingDays,
    @Nullable WorkRule workRule,
    @Nullable String county) {
  public Household(
      UUID caseId,
      String caseNumber,
      String state,
      String language,
      Addressee addressee,
      boolean addresseeDied,
      @Nullable Addressee representative,
      int hearingDays,
      @Nullable String stateProgram,
      @Nullable Integer reportWorkingDays,
      @Nullable WorkRule workRule) {
    this(
        caseId,
        caseNumber,
        state,
        language,
        addressee,
        addresseeDied,
        representative,
        hearingDays,
        stateProgram,
        reportWorkingDays,
        workRule,
        null);
  }

  public Household(
      UUID caseId,
      String caseNumber,
      String state,
      String language,
      Addressee addressee,
      boolean addresseeDied,
      @Nullable Addressee representative,
      int hearingDays,
      @Nullable String stateProgram,
      @Nullable Integer reportWorkingDays) {
    this(
        caseId,
        caseNumber,
        state,
        language,
        addressee,
        addresseeDied,
        representative,
        hearingDays,
        stateProgram,
        reportWorkingDays,
        null);
  }
}
