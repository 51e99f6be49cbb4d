package org.casewell.rules.household;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.casewell.rules.tables.Revision;
import org.casewell.rules.tables.Settings;
import org.casewell.rules.trace.Finding;
import org.casewell.rules.trace.Trace;
import org.jspecify.annotations.Nullable;

/** 42 CFR 435.603(f): who is in one person's household. */
public final class HouseholdRules {
  private static final int CHILD_UNDER_AGE = 19;
  private static final int STUDENT_UNDER_AGE = 21;

  private final Family family;
  private final Member applicant;
  private final Trace trace;

  public HouseholdRules(Family family, Member applicant, Trace trace) {
    this.family = family;
    this.applicant = applicant;
    this.trace = trace;
  }

  /** The household by the Medicaid and CHIP rules. */
  public Household household() {
    Member claimer = applicant.claimer;
    if (applicant.tax().claimedByUnlisted()) {
      trace.add(Finding.CLAIMER_NOT_LISTED.with());
    } else if (claimer != null) {
      Finding exception = exceptionFor(claimer);
      if (exception == null) {
        List<Member> members = taxHousehold(filerAtHome(claimer));
        trace.add(Finding.DEPENDANT_HOUSEHOLD.with(claimer.ref(), names(members)));
        return sized(members, dependantsAmong(members, claimer));
      }
      trace.add(exception.with());
    } else if (applicant.files()) {
      List<Member> members = taxHousehold(applicant);
      trace.add(Finding.FILER_HOUSEHOLD.with(names(members)));
      return sized(members, dependantsAmong(members, applicant));
    }
    return nonFilerHousehold();
  }

  /** The family of 26 CFR 1.36B-1(d), for gap filling; nothing for someone on no known return. */
  public Optional<Household> taxCreditFamily() {
    if (applicant.tax().claimedByUnlisted() || (applicant.claimer == null && !applicant.files())) {
      return Optional.empty();
    }
    Member filer = requireNonNullElse(applicant.claimer, applicant);
    List<Member> members =
        family.where(
            other ->
                other == filer
                    || other == filer.jointFiler()
                    || other.isOnReturnOf(filer)
                    || isUnclaimedChildOf(filer, other));
    return Optional.of(new Household(members, dependantsAmong(members, filer), members.size()));
  }

  /** (f)(2)(i) to (iii): the dependants who use the non-filer rules. */
  private @Nullable Finding exceptionFor(Member claimer) {
    Member jointFiler = claimer.jointFiler();
    if (claimer == applicant.spouse) {
      return null;
    }
    if (!claimer.isParentOf(applicant)
        && (jointFiler == null || !jointFiler.isParentOf(applicant))) {
      return Finding.CLAIMED_BY_OTHER;
    }
    if (!isChild(applicant)) {
      return null;
    }
    List<Member> parentsAtHome =
        family.where(other -> other.isParentOf(applicant) && other.livesWith(applicant));
    int onTheReturn =
        (parentsAtHome.contains(claimer) ? 1 : 0) + (parentsAtHome.contains(jointFiler) ? 1 : 0);
    if (onTheReturn == 0) {
      return Finding.CLAIMED_BY_ABSENT_PARENT;
    }
    return onTheReturn == 1 && parentsAtHome.size() > 1 ? Finding.PARENTS_FILE_APART : null;
  }

  /** Of two joint filers, the one whom the applicant lives with. */
  private Member filerAtHome(Member claimer) {
    Member jointFiler = claimer.jointFiler();
    return jointFiler != null && !claimer.livesWith(applicant) && jointFiler.livesWith(applicant)
        ? jointFiler
        : claimer;
  }

  /** (f)(1), (f)(2) and (f)(4): the return, and spouses who live together whatever they file. */
  private List<Member> taxHousehold(Member filer) {
    family
        .where(other -> isUnclaimedChildOf(filer, other))
        .forEach(child -> trace.add(Finding.UNCLAIMED_CHILD_COUNTED.with(child.ref())));
    return family.where(
        other ->
            other == filer
                || other.isOnReturnOf(filer)
                || isUnclaimedChildOf(filer, other)
                || isSpouseAtHome(other, filer)
                || isSpouseAtHome(other, applicant)
                || (other == filer.jointFiler() && trace.option(Settings.SEPARATED_SPOUSE_COUNTS)));
  }

  /**
   * (f)(5): until the filer says otherwise, a baby or a new child whom nobody claims counts as it
   * would for a non-filer.
   */
  private boolean isUnclaimedChildOf(Member filer, Member child) {
    boolean isNew =
        child.age() == 0
            || (Objects.equals(child.person().newToHousehold(), true) && isChild(child));
    if (!isNew || child.claimer != null || child.tax().claimedByUnlisted()) {
      return false;
    }
    Member jointFiler = filer.jointFiler();
    return hasParentOnReturn(child, filer)
        && !filer.tax().rulesOut(child.ref())
        && (jointFiler == null || !jointFiler.tax().rulesOut(child.ref()))
        && Revision.SECOND.appliesUnder(trace.policy());
  }

  /**
   * A parent who is a dependant cannot claim their own child, so only the filer could: 26 USC
   * 152(b)(1).
   */
  private static boolean hasParentOnReturn(Member child, Member filer) {
    return child != filer
        && filer.livesWith(child)
        && (filer.isParentOf(child)
            || child.ownParents.stream()
                .anyMatch(parent -> parent.isOnReturnOf(filer) && parent.livesWith(child)));
  }

  private List<Member> dependantsAmong(List<Member> members, Member filer) {
    var dependants = new ArrayList<Member>(members.size());
    for (Member member : members) {
      if ((member.isOnReturnOf(filer) && member != filer.spouse)
          || isUnclaimedChildOf(filer, member)) {
        dependants.add(member);
      }
    }
    return dependants;
  }

  /** (f)(3): spouse and children at home, and for a child also parents and child siblings. */
  private Household nonFilerHousehold() {
    boolean child = isChild(applicant);
    List<Member> members =
        family.where(
            other ->
                other.livesWith(applicant)
                    && (other == applicant
                        || other == applicant.spouse
                        || (applicant.isParentOf(other) && isChild(other))
                        || (child
                            && (other.isParentOf(applicant)
                                || (isSibling(other) && isChild(other))))));
    trace.add(Finding.NON_FILER_HOUSEHOLD.with(names(members)));
    List<Member> dependants =
        members.stream()
            .filter(
                member ->
                    members.stream().anyMatch(other -> other.isParentOf(member)) && isChild(member))
            .toList();
    return sized(members, dependants);
  }

  private boolean isSibling(Member other) {
    return family.members().stream()
        .anyMatch(parent -> parent.isParentOf(applicant) && parent.isParentOf(other));
  }

  private boolean isChild(Member member) {
    return member.age() < CHILD_UNDER_AGE
        || (member.age() < STUDENT_UNDER_AGE
            && member.person().student()
            && trace.option(Settings.STUDENTS_ARE_CHILDREN));
  }

  private static boolean isSpouseAtHome(Member other, Member member) {
    return other == member.spouse && other.livesWith(member);
  }

  /** 435.603(b): all of one's own expected babies count; other people's, as the state chooses. */
  private Household sized(List<Member> members, List<Member> dependants) {
    int size = members.size();
    for (Member member : members) {
      if (member.isPregnant()) {
        int babies =
            member == applicant
                ? member.babiesExpected()
                : trace.option(Settings.UNBORN_COUNT).counted(member.babiesExpected());
        trace.add(Finding.UNBORN_COUNTED.with(babies, member.ref()));
        size += babies;
      }
      int unlisted = requireNonNullElse(member.person().babiesNotListed(), 0);
      if (unlisted > 0) {
        trace.add(Finding.BABIES_NOT_LISTED.with(unlisted, member.ref()));
        size += unlisted;
      }
    }
    return new Household(members, dependants, size);
  }

  private static String names(List<Member> members) {
    var names = new StringJoiner(", ");
    members.forEach(member -> names.add(member.ref()));
    return names.toString();
  }
}
