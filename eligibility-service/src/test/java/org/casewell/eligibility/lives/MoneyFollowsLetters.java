package org.casewell.eligibility.lives;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Predicate;
import org.casewell.events.FoodDecided;
import org.casewell.events.HouseholdEvent;
import org.casewell.events.PremiumBilled;
import org.casewell.events.PremiumChanged;

/**
 * Each month's food benefit and premium are what the letters said. A change for the worse holds
 * only from the month after ten days' notice, and not at all if its letter came back: 7 CFR 273.13
 * and 42 CFR 431.211.
 */
final class MoneyFollowsLetters implements Check {
  private static final int NOTICE_DAYS = 10;

  private final Simulation life;

  MoneyFollowsLetters(Simulation life) {
    this.life = life;
  }

  @Override
  public void lifeEnded() {
    if (!life.mailroom.isEmpty() || life.runsResumeOn.isAfter(life.script.end())) {
      return;
    }
    if (life.appliedForFood) {
      checkFood();
    }
    if (life.mailroom.mailed.stream().anyMatch(letter -> letter.event instanceof PremiumBilled)) {
      life.send("GET", life.path("premiums"), null)
          .body()
          .get("items")
          .forEach(this::checkPremiums);
    }
  }

  private void checkFood() {
    var told = new TreeMap<YearMonth, BigDecimal>();
    for (Letter letter :
        lettersThatHold(
            event ->
                event instanceof FoodDecided food
                    && (food.kind() == FoodDecided.Kind.APPROVED
                        || food.kind() == FoodDecided.Kind.CHANGED))) {
      var food = (FoodDecided) letter.event;
      YearMonth from = requireNonNullElse(food.from(), firstMonthAfterNotice(letter));
      // 7 CFR 273.13(b)(2): no advance notice when everyone has died.
      if (food.kind() == FoodDecided.Kind.CHANGED
          && food.benefit().compareTo(amountIn(from, told)) < 0
          && !life.familyIsGone) {
        if (food.from() != null && softensAnUndeliveredCut(letter)) {
          continue;
        }
        requireNotice(letter, from);
      }
      told.tailMap(from, true).clear();
      food.firstMonths().forEach(month -> told.put(month.month(), month.amount()));
      told.put(from, food.benefit());
      told.put(food.through().plusMonths(1), ZERO);
    }
    var issued = new TreeMap<YearMonth, BigDecimal>();
    life.send("GET", "/v1/food-assistance/issuances?limit=100&caseId=" + life.caseId, null)
        .body()
        .get("items")
        .forEach(
            one ->
                issued.merge(
                    YearMonth.parse(one.get("month").asText()),
                    one.get("amount").decimalValue(),
                    BigDecimal::add));
    for (YearMonth month = YearMonth.from(life.script.start());
        month.isBefore(YearMonth.from(life.script.end()));
        month = month.plusMonths(1)) {
      BigDecimal paid = issued.getOrDefault(month, ZERO);
      BigDecimal due = amountIn(month, told);
      if (paid.compareTo(due) != 0) {
        throw (paid.compareTo(due) < 0 ? Promise.NOTICE_COMES_FIRST : Promise.LETTERS_ARE_TRUE)
            .broken(
                "a food benefit is not what the letters said",
                "%s paid $%s, and the letters said $%s".formatted(month, paid, due));
      }
    }
  }

  private void checkPremiums(JsonNode account) {
    UUID person = life.state.member(account.get("person").asText()).id();
    var told = new TreeMap<YearMonth, BigDecimal>();
    for (Letter letter :
        lettersThatHold(
            event ->
                event instanceof PremiumChanged premium && premium.personId().equals(person))) {
      var premium = (PremiumChanged) letter.event;
      YearMonth from = requireNonNullElse(premium.from(), firstMonthAfterNotice(letter));
      if (premium.amount().compareTo(amountIn(from, told)) > 0) {
        requireNotice(letter, from);
      }
      told.tailMap(from, true).clear();
      told.put(from, premium.amount());
    }
    for (JsonNode billed : account.at("/ledger/months")) {
      var month = YearMonth.parse(billed.get("month").asText());
      BigDecimal charged = billed.get("premium").decimalValue();
      BigDecimal due = amountIn(month, told);
      if (billed.get("covered").asBoolean() && charged.compareTo(due) != 0) {
        throw (charged.compareTo(due) > 0 ? Promise.NOTICE_COMES_FIRST : Promise.LETTERS_ARE_TRUE)
            .broken(
                "a premium is not what the letters said",
                "%s cost $%s, and the letters said $%s".formatted(month, charged, due));
      }
    }
  }

  /** Such a letter leans on the deeper cut's notice, and falls with it. */
  private boolean softensAnUndeliveredCut(Letter letter) {
    return life.mailroom.mailed.stream()
        .anyMatch(
            cut ->
                cut.event instanceof FoodDecided
                    && cut.returnedOn != null
                    && !letter.writtenOn.isBefore(cut.mailedOn)
                    && !letter.writtenOn.isAfter(cut.returnedOn));
  }

  /** In the order of mailing, without those that came back. */
  private List<Letter> lettersThatHold(Predicate<HouseholdEvent> wanted) {
    return life.mailroom.mailed.stream()
        .filter(letter -> wanted.test(letter.event) && letter.returnedOn == null)
        .toList();
  }

  private static void requireNotice(Letter letter, YearMonth from) {
    if (from.isBefore(firstMonthAfterNotice(letter))) {
      throw Promise.NOTICE_COMES_FIRST.broken(
          "a letter gave too little notice of a worse amount", letter);
    }
  }

  private static YearMonth firstMonthAfterNotice(Letter letter) {
    return YearMonth.from(letter.mailedOn.plusDays(NOTICE_DAYS)).plusMonths(1);
  }

  private static BigDecimal amountIn(YearMonth month, NavigableMap<YearMonth, BigDecimal> told) {
    return told.floorKey(month) == null ? ZERO : told.floorEntry(month).getValue();
  }
}
