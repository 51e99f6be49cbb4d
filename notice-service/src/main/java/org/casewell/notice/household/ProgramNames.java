package org.casewell.notice.household;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.casewell.events.Household;
import org.casewell.notice.paper.Language;
import org.casewell.notice.paper.Phrase;

/** The names by which letters call the programs, in both languages. */
public final class ProgramNames {
  private static final Map<String, Phrase> NAMES =
      Map.of(
          "MEDICAID",
          new Phrase("Medicaid", "Medicaid"),
          "CHIP",
          new Phrase(
              "Children's Health Insurance Program (CHIP)",
              "Programa de Seguro Médico para Niños (CHIP)"),
          "PRESUMPTIVE",
          new Phrase(
              "Temporary Medicaid from a hospital", "Medicaid temporal aprobado por un hospital"),
          "QMB",
          new Phrase(
              "Help with Medicare premiums and copays (QMB)",
              "Ayuda con primas y copagos de Medicare (QMB)"),
          "SLMB",
          new Phrase(
              "Help with the Medicare Part B premium (SLMB)",
              "Ayuda con la prima de la Parte B de Medicare (SLMB)"),
          "QI",
          new Phrase(
              "Help with the Medicare Part B premium (QI)",
              "Ayuda con la prima de la Parte B de Medicare (QI)"),
          "STATE_PROGRAM",
          new Phrase("The state's own program", "El programa propio del estado"),
          "EMERGENCY_MEDICAID",
          new Phrase("Medicaid for emergencies only", "Medicaid solo para emergencias"),
          "INPATIENT_MEDICAID",
          new Phrase(
              "Medicaid for hospital stays only", "Medicaid solo para estadías en el hospital"));

  private ProgramNames() {}

  public static String name(String program, Household household, Language language) {
    String own = household.stateProgram();
    return own != null && program.equals("STATE_PROGRAM")
        ? own
        : language.say(requireNonNull(NAMES.get(program), program));
  }
}
