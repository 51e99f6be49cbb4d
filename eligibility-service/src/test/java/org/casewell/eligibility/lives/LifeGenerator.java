package org.casewell.eligibility.lives;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.casewell.eligibility.lives.FamilyEvents.AnswersAfter;
import org.casewell.eligibility.lives.FamilyEvents.AppealsNextClosure;
import org.casewell.eligibility.lives.FamilyEvents.AppliesAgain;
import org.casewell.eligibility.lives.FamilyEvents.AppliesForFood;
import org.casewell.eligibility.lives.FamilyEvents.AsksToClose;
import org.casewell.eligibility.lives.FamilyEvents.Channel;
import org.casewell.eligibility.lives.FamilyEvents.ChildMovesIn;
import org.casewell.eligibility.lives.FamilyEvents.Death;
import org.casewell.eligibility.lives.FamilyEvents.JanuaryRise;
import org.casewell.eligibility.lives.FamilyEvents.LeavesHome;
import org.casewell.eligibility.lives.FamilyEvents.Marriage;
import org.casewell.eligibility.lives.FamilyEvents.Move;
import org.casewell.eligibility.lives.FamilyEvents.Pregnant;
import org.casewell.eligibility.lives.FamilyEvents.Retires;
import org.casewell.eligibility.lives.FamilyEvents.SsiBegins;
import org.casewell.eligibility.lives.FamilyEvents.SsiEnds;
import org.casewell.eligibility.lives.FamilyEvents.Study;
import org.casewell.eligibility.lives.FamilyEvents.Wages;
import org.casewell.eligibility.lives.OfficeEvents.DataAfterNextClosure;
import org.casewell.eligibility.lives.OfficeEvents.DataBeforeRenewals;
import org.casewell.eligibility.lives.OfficeEvents.DataMatch;
import org.casewell.eligibility.lives.OfficeEvents.MailComesBack;
import org.casewell.eligibility.lives.OfficeEvents.MailIsLate;
import org.casewell.eligibility.lives.OfficeEvents.RunsAreMissed;
import org.casewell.policy.State;
import org.casewell.rules.facts.Immigration;
import org.casewell.rules.facts.ImmigrationStatus;

/** Makes a family and its 30 months from a seed. Every life runs through the whole of 2027. */
final class LifeGenerator {
  private static final int MONTHS = 30;

  /** Half of all lives are in a state whose manual gives it options of its own. */
  private static final List<State> WITH_MANUALS =
      List.of(State.PA, State.VT, State.MD, State.IA, State.IA, State.MO, State.AK);

  private static final List<State> ALL =
      Arrays.stream(State.values())
          .filter(state -> !Set.of("PR", "GU", "VI", "AS", "MP").contains(state.name()))
          .toList();

  /** The rises that Social Security has announced. */
  private static final Map<Integer, Integer> RISE_PER_MILLE = Map.of(2026, 28, 2027, 36);

  private final SplittableRandom random;
  private final LocalDate start;
  private final LocalDate end;
  private final Family family;
  private final List<Life.Dated> events = new ArrayList<>();

  private LifeGenerator(long seed) {
    random = new SplittableRandom(seed);
    start = LocalDate.of(2025, 7, 1).plusDays(random.nextInt(290));
    end = start.plusMonths(MONTHS);
    family = new Family(chance(70), chance(60));
  }

  static Life of(long seed) {
    return new LifeGenerator(seed).life(seed);
  }

  private Life life(long seed) {
    State state = pick(chance(50) ? WITH_MANUALS : ALL);
    makeFamily();
    family.all().forEach(one -> one.area = state == State.VT ? "CHITTENDEN" : null);
    addCertainties();
    for (int left = random.nextInt(2, 9); left > 0; left--) {
      someDay(familyEvent());
    }
    for (int left = random.nextInt(0, 6); left > 0; left--) {
      someDay(officeEvent());
    }
    return new Life(
        seed,
        state,
        start,
        end,
        family,
        chance(20),
        chance(70),
        false,
        events.stream()
            .filter(dated -> dated.day().isBefore(end))
            .sorted(comparing(Life.Dated::day))
            .toList());
  }

  private void makeFamily() {
    int shape = random.nextInt(100);
    if (shape < 20) {
      adult("ana", 19, 64);
    } else if (shape < 40) {
      adult("ana", 22, 48);
      addChildren(List.of("ana"));
    } else if (shape < 58) {
      marry(adult("ana", 24, 45), adult("ben", 24, 55));
      addChildren(List.of("ana", "ben"));
    } else if (shape < 66) {
      adult("ana", 22, 42);
      adult("ben", 22, 50);
      addChildren(List.of("ana", "ben"));
    } else if (shape < 73) {
      marry(adult("ana", 20, 64), adult("ben", 20, 64));
    } else if (shape < 78) {
      adult("ana", 55, 72);
      child("cy", 2, 18).caretaker = "ana";
    } else if (shape < 83) {
      disable(adult("ana", 22, 62));
    } else if (shape < 93) {
      adult("ana", 63, 85);
    } else {
      marry(adult("ana", 62, 80), adult("ben", 63, 85));
    }
  }

  private Relative adult(String ref, int youngest, int oldest) {
    Relative adult = family.add(new Relative(ref, birthDate(youngest, oldest)));
    adult.savings = pick(List.of(0, 300, 900, 1500, 6000, 14000));
    if (!adult.isUnder(65, start)) {
      adult.medicare = true;
      adult.startBenefit(benefit(), start);
    } else {
      adult.wages = ref.equals("ben") && chance(40) ? 0 : wages();
      adult.student = chance(6);
      adult.volunteer = chance(12);
      if (chance(5)) {
        adult.immigration =
            Immigration.builder(
                    pick(
                        List.of(
                            ImmigrationStatus.LAWFUL_PERMANENT_RESIDENT,
                            ImmigrationStatus.REFUGEE,
                            ImmigrationStatus.UNDOCUMENTED)))
                .since(start.minusDays(random.nextInt(100, 2500)))
                .build();
      }
    }
    return adult;
  }

  private void disable(Relative adult) {
    adult.disabled = true;
    adult.immigration = null;
    adult.wages = 0;
    adult.savings = Math.min(adult.savings, 900);
    if (chance(50)) {
      adult.ssi = 900;
      someDay(new SsiEnds(adult.ref, benefit()));
    } else {
      adult.startBenefit(benefit(), start);
      adult.medicare = chance(50);
    }
  }

  private static void marry(Relative one, Relative other) {
    one.spouse = other.ref;
    other.spouse = one.ref;
  }

  private void addChildren(List<String> parents) {
    int oldest =
        parents.stream()
            .map(ref -> family.find(ref).orElseThrow().born)
            .mapToInt(born -> Math.min(18, start.getYear() - born.getYear() - 17))
            .min()
            .orElseThrow();
    for (String ref : List.of("cy", "di", "ed").subList(0, random.nextInt(1, 4))) {
      // Some are born so that a birthday which ends a group falls within the life.
      child(ref, chance(25) ? Math.max(0, oldest - 1) : 0, oldest).parents = parents;
    }
  }

  private Relative child(String ref, int youngest, int oldest) {
    return family.add(new Relative(ref, birthDate(youngest, oldest)));
  }

  /** What the calendar brings, and the habits that last the whole life. */
  private void addCertainties() {
    for (int year = start.getYear() + 1; RISE_PER_MILLE.containsKey(year); year++) {
      on(
          LocalDate.of(year, 1, random.nextInt(2, 28)),
          new JanuaryRise(RISE_PER_MILLE.get(year), pick(List.of(Channel.values()))));
    }
    for (Relative one : family.all()) {
      LocalDate turns65 = one.born.plusYears(65);
      if (turns65.isAfter(start) && chance(80)) {
        on(turns65, new Retires(one.ref, benefit()));
      }
    }
    if (chance(35)) {
      on(start, new DataBeforeRenewals());
    }
    if (chance(15)) {
      on(start.plusDays(random.nextInt(400)), new AppliesForFood());
    }
    if (family.find("ana").orElseThrow().isUnder(42, start) && chance(45)) {
      someDay(
          new Pregnant(
              "ana",
              chance(10) ? 2 : 1,
              random.nextInt(60, 220),
              random.nextInt(-25, 12),
              pick(List.of(0, 3, 10, 25, 70))));
    }
  }

  private LifeEvent familyEvent() {
    String adult = chance(65) ? "ana" : "ben";
    int kind = random.nextInt(100);
    if (kind < 46) {
      return new Wages(
          adult,
          wages(),
          chance(60) ? Channel.REPORTED : pick(List.of(Channel.values())),
          pick(List.of(0, 0, 6, 40)));
    }
    if (kind < 62) {
      return chance(25)
          ? AnswersAfter.NEVER
          : new AnswersAfter(pick(List.of(3, 25, 45, 75, 110, 160)));
    }
    return switch (random.nextInt(16)) {
      case 0, 1 -> new Marriage(wages());
      case 2 -> new ChildMovesIn(random.nextInt(1, 18));
      case 3 -> new LeavesHome(pick(List.of("ben", "cy")));
      case 4 -> new Death(pick(List.of("ana", "ben", "ben", "cy")), random.nextInt(30), chance(30));
      case 5 -> new SsiBegins(adult, chance(60));
      case 6, 7 -> new Study(pick(List.of("ana", "ana", "cy")));
      case 8 -> new Move(chance(35));
      case 9 -> new AsksToClose(adult);
      case 10, 11 -> new AppealsNextClosure(chance(40));
      case 12 -> new AppliesForFood();
      default -> new AppliesAgain();
    };
  }

  private LifeEvent officeEvent() {
    return switch (random.nextInt(5)) {
      case 0 -> new DataMatch();
      case 1 -> new DataAfterNextClosure(pick(List.of(2, 9, 30, 70)));
      case 2 -> new MailIsLate(random.nextInt(2, 40));
      case 3 -> new MailComesBack(random.nextInt(4, 50));
      default -> new RunsAreMissed(random.nextInt(3, 75));
    };
  }

  /** Most lie near one limit or another. */
  private int wages() {
    return chance(18)
        ? 0
        : 10
            * pick(
                List.of(
                    random.nextInt(20, 70),
                    random.nextInt(60, 200),
                    random.nextInt(60, 200),
                    random.nextInt(170, 400),
                    random.nextInt(300, 750)));
  }

  /** A third lie just under the limit of QMB, where January's rise matters. */
  private int benefit() {
    return chance(33) ? random.nextInt(1270, 1351) : random.nextInt(600, 2100);
  }

  private LocalDate birthDate(int youngest, int oldest) {
    return start.minusYears(random.nextInt(youngest, oldest + 1)).minusDays(random.nextInt(1, 365));
  }

  private void someDay(LifeEvent event) {
    on(start.plusDays(random.nextInt(1, MONTHS * 29)), event);
  }

  private void on(LocalDate day, LifeEvent event) {
    events.add(new Life.Dated(day, event));
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
