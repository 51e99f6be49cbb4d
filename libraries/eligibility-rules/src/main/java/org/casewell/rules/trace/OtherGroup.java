package org.casewell.rules.trace;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The groups that Casewell does not decide, and that the facts of a request can point to. */
@Schema(description = "A group that Casewell does not decide. More values may be added.")
public enum OtherGroup {
  LONG_TERM_CARE("long-term care, in a facility or at home", Finding.OTHER_GROUP_LONG_TERM_CARE),
  WORKING_DISABLED(
      "the buy-in for working people with disabilities", Finding.OTHER_GROUP_WORKING_DISABLED),
  WORKING_AFTER_SSI(
      "section 1619(b), for people who lost SSI to earnings",
      Finding.OTHER_GROUP_WORKING_AFTER_SSI),
  DISABLED_CHILD(
      "children with disabilities at home (Katie Beckett, Family Opportunity Act)",
      Finding.OTHER_GROUP_DISABLED_CHILD),
  QDWI("qualified disabled and working individuals (QDWI)", Finding.OTHER_GROUP_QDWI),
  DISABILITY(
      "the groups for disabled people, as Medicare before 65 suggests a disability",
      Finding.OTHER_GROUP_DISABILITY),
  STATE_SUPPLEMENT("recipients of a state supplement", Finding.OTHER_GROUP_STATE_SUPPLEMENT),
  FOSTER_CARE_ELSEWHERE(
      "former foster youth from another state", Finding.OTHER_GROUP_FOSTER_CARE_ELSEWHERE),
  MEDICALLY_NEEDY("the medically needy", Finding.OTHER_GROUP_MEDICALLY_NEEDY);

  private final String label;
  private final Finding finding;

  OtherGroup(String label, Finding finding) {
    this.label = label;
    this.finding = finding;
  }

  /** Its name for a worker. */
  public String label() {
    return label;
  }

  /** The reason that tells the person about it. */
  public Finding finding() {
    return finding;
  }
}
