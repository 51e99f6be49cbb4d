package org.casewell.eligibility.programs.premium;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Optional;
import java.util.UUID;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.core.letters.AwaitsNotice;
import org.casewell.eligibility.core.letters.HouseholdLetters;
import org.casewell.events.PremiumChanged;
import org.casewell.rules.tables.Procedures;
import org.jspecify.annotations.Nullable;

/** Tells the household, and the case's journal, of a change to a premium. */
@Singleton
class PremiumLetters {
  /** A change as its letter tells it. */
  record Price(BigDecimal amount, @Nullable String reason, @Nullable BigDecimal percent) {}

  private final HouseholdLetters letters;

  PremiumLetters(HouseholdLetters letters) {
    this.letters = letters;
  }

  /** Tells of something that has happened to one month. */
  void tellOf(
      LockedCase locked, PremiumAccount account, PremiumChanged.Kind kind, PremiumMonth was) {
    YearMonth month = was.month();
    var price = new Price(account.ledger().find(month).orElseThrow().charged(), null, null);
    tell(locked, account, UUID.randomUUID(), kind, was.charged(), price, month, month);
  }

  /** Calls back the letter of the increase that waits, if there is one, and ends its tasks. */
  void dropIncrease(LockedCase locked, PremiumAccount account) {
    PremiumAccount.Increase increase = account.increase();
    if (increase != null) {
      AwaitsNotice.stopWaiting(locked, increase.id());
      letters.withdraw(locked, increase.id());
    }
  }

  PremiumAccount tell(
      LockedCase locked,
      PremiumAccount account,
      UUID id,
      PremiumChanged.Kind kind,
      BigDecimal was,
      Price price,
      @Nullable YearMonth from,
      @Nullable YearMonth through) {
    Member member = locked.member(account.person());
    String when = from == null ? "" : ", for " + from;
    locked.note(
        "premium.changed",
        "Premium of %s: %s, from $%s to $%s%s."
            .formatted(member.name().full(), kind, was, price.amount(), when));
    Optional<PremiumMonth> last = Optional.ofNullable(through).flatMap(account.ledger()::find);
    letters.send(
        locked,
        words ->
            new PremiumChanged(
                words.household(),
                id,
                member.id().value(),
                member.name(),
                account.program().name(),
                kind,
                was,
                price.amount(),
                from,
                through,
                last.map(PremiumMonth::dueOn).orElse(null),
                locked.policy().get(Procedures.NOTICE_DAYS),
                price.reason(),
                price.percent(),
                account.ledger().balance()));
    return account;
  }
}
