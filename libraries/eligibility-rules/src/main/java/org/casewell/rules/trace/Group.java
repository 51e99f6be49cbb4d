package org.casewell.rules.trace;

import org.casewell.rules.facts.Program;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The eligibility groups of the regulations. */
@Schema(description = "An eligibility group of the regulations. More values may be added.")
public enum Group {
  DEEMED_NEWBORN(
      Program.MEDICAID, Category.DEEMED_NEWBORN, "newborns of enrolled mothers", "42 CFR 435.117"),
  INFANT(Program.MEDICAID, Category.CHILD, "infants", "42 CFR 435.118"),
  YOUNG_CHILD(Program.MEDICAID, Category.CHILD, "children under 6", "42 CFR 435.118"),
  OLDER_CHILD(Program.MEDICAID, Category.CHILD, "children aged 6 to 18", "42 CFR 435.118"),
  PREGNANT(Program.MEDICAID, Category.PREGNANT, "pregnant people", "42 CFR 435.116"),
  POSTPARTUM(Program.MEDICAID, Category.POSTPARTUM, "people after a pregnancy", "42 CFR 435.170"),
  PARENT_CARETAKER(
      Program.MEDICAID, Category.PARENT_CARETAKER, "parents and caretakers", "42 CFR 435.110"),
  FORMER_FOSTER_CARE(
      Program.MEDICAID, Category.FORMER_FOSTER_CARE, "former foster youth", "42 CFR 435.150"),
  ADULT(Program.MEDICAID, Category.ADULT, "adults aged 19 to 64", "42 CFR 435.119"),
  YOUNG_ADULT(Program.MEDICAID, Category.YOUNG_ADULT, "people aged 19 and 20", "42 CFR 435.222"),
  WAIVER_ADULT(
      Program.MEDICAID, Category.ADULT, "adults in the state's waiver program", "42 USC 1315"),
  TITLE_IV_E(
      Program.MEDICAID,
      Category.FOSTER_CARE,
      "children in federally assisted foster care or adoption",
      "42 CFR 435.145"),
  CONTINUOUS_CHILD(
      Program.MEDICAID, Category.CHILD, "children with continuous coverage", "42 CFR 435.926"),
  SSI(Program.MEDICAID, Category.SSI, "people on SSI", "42 CFR 435.120"),
  CASH_ASSISTANCE(
      Program.MEDICAID, Category.CASH_ASSISTANCE, "families on cash assistance", "42 USC 1396u-1"),
  AGED_BLIND_DISABLED(
      Program.MEDICAID,
      Category.AGED_BLIND_DISABLED,
      "people who are 65 or older, blind or disabled",
      "42 CFR 435.210"),
  DISABLED_ADULT_CHILD(
      Program.MEDICAID,
      Category.DISABLED_ADULT_CHILD,
      "disabled adult children",
      "42 USC 1383c(c)"),
  DISABLED_WIDOW(
      Program.MEDICAID, Category.DISABLED_WIDOW, "disabled widows and widowers", "42 USC 1383c(d)"),
  PICKLE(Program.MEDICAID, Category.PICKLE, "people who once had SSI", "42 CFR 435.135"),
  MEDICALLY_NEEDY(
      Program.MEDICAID,
      Category.MEDICALLY_NEEDY,
      "people with high medical bills",
      "42 CFR 435.831"),
  TRANSITIONAL(
      Program.MEDICAID, Category.TRANSITIONAL, "families whose earnings rose", "42 USC 1396r-6"),
  AFTER_SUPPORT(
      Program.MEDICAID,
      Category.TRANSITIONAL,
      "families whose spousal support rose",
      "42 CFR 435.115"),
  AFTER_SSI(Program.MEDICAID, Category.AFTER_SSI, "people whose SSI has ended", "42 CFR 435.1003"),
  QMB(
      Program.MEDICAID,
      Category.MEDICARE_SAVINGS,
      "Medicare premiums and copays (QMB)",
      "42 USC 1396d(p)"),
  SLMB(
      Program.MEDICAID,
      Category.MEDICARE_SAVINGS,
      "the Medicare Part B premium (SLMB)",
      "42 USC 1396a(a)(10)(E)"),
  QI(
      Program.MEDICAID,
      Category.MEDICARE_SAVINGS,
      "the Medicare Part B premium (QI)",
      "42 USC 1396a(a)(10)(E)"),
  CHIP_CONTINUOUS_CHILD(
      Program.CHIP, Category.CHILD, "children with continuous coverage", "42 CFR 457.342"),
  CHIP_NEWBORN(
      Program.CHIP, Category.DEEMED_NEWBORN, "newborns of enrolled mothers", "42 CFR 457.360"),
  CHIP_CHILD(Program.CHIP, Category.CHILD, "children", "42 CFR 457.310"),
  CHIP_PREGNANT(Program.CHIP, Category.PREGNANT, "pregnant people", "42 USC 1397ll"),
  CHIP_POSTPARTUM(
      Program.CHIP, Category.POSTPARTUM, "people after a pregnancy", "42 USC 1397ll(d)"),
  CHIP_PRENATAL(Program.CHIP, Category.PREGNANT, "care before birth", "42 CFR 457.10");

  private final Program program;
  private final Category category;
  private final String who;
  private final String label;
  private final String citation;

  Group(Program program, Category category, String who, String citation) {
    this.program = program;
    this.category = category;
    this.who = who;
    this.label = program.label() + " for " + who;
    this.citation = citation;
  }

  public Program program() {
    return program;
  }

  public Category category() {
    return category;
  }

  String label() {
    return label;
  }

  /** Its name in a letter, where help with Medicare's costs is not called Medicaid. */
  String plainLabel() {
    return category == Category.MEDICARE_SAVINGS ? "help with " + who : label;
  }

  String citation() {
    return citation;
  }
}
