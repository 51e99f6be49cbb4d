# The sources that figures cite by key. `asOf` is the day a source describes. A source with
# `confirms: false` is a compilation or an assumption: a figure that has no other is unchecked.
default:
  title: "Casewell's default, where no choice by the state is known"
  confirms: false
assumed:
  title: "Casewell's assumption; see the figure's note"
  confirms: false
policyengine:
  title: "PolicyEngine US, parameter files (figures only)"
  asOf: 2026-08-19
  confirms: false
policyengine-2026:
  title: "PolicyEngine US, corrections of September 2026 (figures only)"
  asOf: 2026-09-01
  confirms: false
tax-calculators:
  title: "HHS poverty guidelines for 2018, as two tax calculators have them"
  confirms: false
kff-2026:
  title: "KFF, Medicaid and CHIP income eligibility tables (third-party transcription)"
  asOf: 2026-01-01
kff-2023:
  title: "KFF, trends in income eligibility limits (third-party transcription)"
  asOf: 2023-01-01
kff-postpartum:
  title: "KFF, Postpartum Coverage Extension Tracker (third-party transcription); its dates are mostly federal approvals, and coverage may have begun earlier"
  asOf: 2026-03-19
cms-2023:
  title: "CMS, Medicaid and CHIP eligibility levels (third-party transcription)"
  asOf: 2023-12-01
urban-2020:
  title: "Urban Institute, State Immigration Policy Resource; coverage during the five-year bar, taken as a proxy for the lawfully-residing option"
  asOf: 2020-01-01
  confirms: false
georgetown-2024:
  title: "Georgetown Center for Children and Families, review of pregnancy coverage"
  asOf: 2024-10-15
alaska:
  title: "Alaska Division of Public Assistance, manual section 808-4"
  asOf: 2026-01-01
connecticut:
  title: "NBC Connecticut, report on changes to HUSKY A"
  asOf: 2024-08-22
georgia:
  title: "Georgia Budget and Policy Institute, review of Pathways to Coverage"
  asOf: 2025-01-01
iowa:
  title: "Iowa Health and Human Services, Employees' Manual, chapters 8-F, 8-J and 8-L"
  asOf: 2025-04-01
maryland:
  title: "Maryland Department of Health, page on immigration requirements"
  asOf: 2023-01-01
michigan:
  title: "The Michigan Banner, report on coverage of immigrant children and pregnant people"
  asOf: 2024-08-15
missouri:
  title: "Missouri Department of Social Services, MO HealthNet Appendices A and J, and CMS's list of CHIPRA 214 states (third-party quotation)"
  asOf: 2026-07-01
missouri-magi:
  title: "Missouri Department of Social Services, Family MO HealthNet (MAGI) manual, 1805.030"
new-hampshire:
  title: "New Hampshire Department of Health and Human Services, release SR 24-14"
  asOf: 2024-04-01
pennsylvania:
  title: "Pennsylvania Department of Human Services, Medical Assistance Eligibility Handbook, 322.3"
  asOf: 2018-01-01
pennsylvania-21483:
  title: "Pennsylvania Department of Human Services, Policy Clarification PMA-21483, Processing Renewals for Household with Individuals Who Can Be Renewed Through Ex Parte and Individuals Who Cannot"
  asOf: 2023-09-11
vermont:
  title: "Vermont Agency of Human Services, Health Benefits Eligibility and Enrollment rules, 17.02"
  asOf: 2026-07-13
vermont-p2423:
  title: "Vermont Department of Social Welfare, Medicaid Procedures P-2423, Processing Eligibility Decisions"
  asOf: 1996-09-01
maryland-1200:
  title: "Maryland Department of Health, Medical Assistance Manual, section 1200, Post-Eligibility Requirements"
iowa-14b10:
  title: "Iowa Department of Human Services, Employees' Manual 14-B(10), IowaCare Case Actions"
  asOf: 2010-12-10
alaska-eis-2015-1:
  title: "Alaska Division of Public Assistance, EIS Procedure 2015-1, Hospital Presumptive Eligibility Processing"
  asOf: 2015-10-29
missouri-imu5:
  title: "Missouri Division of Family Services, IMU5 field instructions"
  asOf: 2001-03-01
ssa-supplement:
  title: "Social Security Administration, Annual Statistical Supplement, table 2.B1"
  asOf: 2024-01-01
ssa-2027:
  title: "Social Security Administration, cost-of-living notice for 2027, 91 FR 67380 (third-party quotation)"
  asOf: 2026-10-26
alaska-apa:
  title: "Alaska Division of Public Assistance, Adult Public Assistance standards"
  asOf: 2026-01-01
maryland-schedules:
  title: "Maryland Department of Health, Medical Assistance Manual, schedules"
  asOf: 2026-01-01
new-york:
  title: "NY Health Access, income and resource limits"
  asOf: 2026-01-01
pennsylvania-aged:
  title: "Pennsylvania Department of Human Services, Medicaid for older people and people with disabilities"
  asOf: 2025-01-01
vermont-standards:
  title: "Department of Vermont Health Access, Standards Change for Healthcare"
  asOf: 2026-07-13
snap-2027:
  title: "USDA, SNAP cost-of-living adjustments for fiscal year 2027"
  asOf: 2026-10-01
snap-limits:
  title: "Computed from the poverty guideline by 7 CFR 273.9(a)(3)"
  confirms: false
snap-news:
  title: "USDA's SNAP cost-of-living adjustments, as news reports give them"
  confirms: false
snap-unchecked:
  title: "USDA's SNAP cost-of-living adjustments, not checked against the memoranda"
  confirms: false
old-guidelines:
  title: "HHS poverty guidelines, not checked against the Federal Register, and taken to be adopted each April"
  confirms: false
guideline-dates:
  title: "Days on which HHS published its poverty guidelines, not checked against the Federal Register"
  confirms: false
group-payers:
  title: "The states without a Part A buy-in agreement, not checked against CMS's list"
  confirms: false
hourkeep:
  title: "HourKeep, compilation of the states' pages on the Medicaid work requirement (figures only); a figure's note gives the state's page"
  asOf: 2026-10-16
  confirms: false
