package org.casewell.eligibility.lives;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureLifted;
import org.casewell.events.ClosureProposed;
import org.casewell.events.FoodDecided;
import org.casewell.events.HouseholdEvent;
import org.casewell.events.InformationRequested;
import org.casewell.events.Inquiry;
import org.casewell.events.MemberResult;
import org.casewell.events.PremiumChanged;
import org.casewell.events.RenewalDue;
import org.casewell.events.Results;

/**
 * A letter to the household, as the event that it is written from, and what became of it in the
 * post.
 */
final class Letter {
  final HouseholdEvent event;
  final LocalDate writtenOn;
  LocalDate mailedOn;
  LocalDate returnedOn;

  /** The letter that came back, and that this one repeats. */
  UUID resends;

  /** The id under which the mailroom reports it. */
  final UUID noticeId = UUID.randomUUID();

  Letter(HouseholdEvent event, LocalDate writtenOn) {
    this.event = event;
    this.writtenOn = writtenOn;
  }

  Optional<ClosureProposed> closure() {
    return event instanceof ClosureProposed closure ? Optional.of(closure) : Optional.empty();
  }

  /** Each person's result. */
  List<MemberResult> people() {
    return results().map(Results::people).orElse(List.of());
  }

  /** The part of someone whose coverage it ends or lessens. */
  Optional<MemberResult> lossOf(UUID personId) {
    return people().stream()
        .filter(person -> person.personId().equals(personId) && isLoss(person))
        .findFirst();
  }

  static boolean isLoss(MemberResult person) {
    return person.result() == MemberResult.Result.ENDS
        || person.result() == MemberResult.Result.MOVES;
  }

  /** The last covered day that a closure's letter gives, by the day on which it is mailed. */
  LocalDate lastCoveredDay() {
    ClosureProposed closure = closure().orElseThrow();
    return closure.notice() == null
        ? closure.lastCoveredDay()
        : closure.notice().lastCoveredDay(mailedOn);
  }

  Optional<Inquiry> inquiry() {
    if (event instanceof RenewalDue packet) {
      return Optional.of(packet.inquiry());
    }
    return event instanceof InformationRequested request
        ? Optional.of(request.inquiry())
        : results().map(Results::inquiry);
  }

  Optional<Results> results() {
    if (event instanceof CaseDecided decided) {
      return Optional.of(decided.results());
    }
    if (event instanceof RenewalDue packet) {
      return Optional.of(packet.results());
    }
    return event instanceof ClosureLifted lifted
        ? Optional.ofNullable(lifted.results())
        : closure().map(ClosureProposed::results);
  }

  /**
   * Whether this takes the place of a higher premium or a food cut that an earlier letter proposed.
   */
  boolean overtakes(Letter earlier) {
    if (event instanceof PremiumChanged now && earlier.event instanceof PremiumChanged was) {
      return was.from() == null && now.through() == null && now.personId().equals(was.personId());
    }
    return event instanceof FoodDecided now
        && earlier.event instanceof FoodDecided was
        && was.from() == null
        && now.kind() == FoodDecided.Kind.CHANGED
        && Objects.equals(now.through(), was.through());
  }

  /** notice-service's name for a letter that has matters. */
  String kind() {
    if (event instanceof PremiumChanged || event instanceof FoodDecided) {
      return event instanceof FoodDecided ? "FOOD_CHANGE" : "PREMIUM_CHANGE";
    }
    return closure().isPresent()
        ? "CLOSURE"
        : event instanceof RenewalDue ? "RENEWAL_PACKET" : "INFORMATION_REQUEST";
  }

  /** What waits for this letter to be mailed. */
  List<UUID> matters() {
    if (event instanceof PremiumChanged premium && premium.from() == null) {
      return List.of(premium.changeId());
    }
    if (event instanceof FoodDecided food && food.from() == null) {
      return List.of(food.decisionId());
    }
    return Stream.concat(
            closure().map(ClosureProposed::closureId).stream(),
            inquiry().map(Inquiry::requestId).stream())
        .toList();
  }

  @Override
  public String toString() {
    var text = new StringJoiner(" ").add(event.getClass().getSimpleName());
    closure().ifPresent(closure -> text.add(closure.reason()));
    if (event instanceof FoodDecided food) {
      text.add("%s $%s from %s".formatted(food.kind(), food.benefit(), food.from()));
    }
    if (event instanceof PremiumChanged premium) {
      text.add(
          "%s %s $%s from %s"
              .formatted(premium.name().given(), premium.kind(), premium.amount(), premium.from()));
    }
    people()
        .forEach(
            person ->
                text.add(
                    person.name().given()
                        + ":"
                        + person.result()
                        + (isLoss(person) || person.result() == MemberResult.Result.DENIED
                            ? person.reasons().stream().map(MemberResult.Ground::code).toList()
                            : "")));
    inquiry()
        .ifPresent(
            inquiry ->
                text.add(
                    "asks "
                        + inquiry.items().stream()
                            .map(item -> item.person().given() + " " + item.kind())
                            .toList()));
    return text.toString();
  }
}
