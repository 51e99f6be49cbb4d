package org.casewell.eligibility.deciding.cards;

import static java.util.stream.Collectors.toSet;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.casewell.eligibility.core.cases.CaseRecordStore;
import org.casewell.eligibility.core.cases.LockedCase;
import org.casewell.eligibility.core.cases.Member;
import org.casewell.eligibility.deciding.cards.Card.CardReason;
import org.casewell.events.Enclosure;
import org.casewell.platform.database.Sql;

/** The cards that have been issued. */
@Singleton
public class CardRepository extends CaseRecordStore<Card> {
  CardRepository(Sql sql) {
    super(sql, "card", Card.class);
  }

  /**
   * Issues a card to each covered member who has had none on this case, to go with their letter.
   */
  public List<Enclosure> issueFirst(LockedCase locked) {
    Set<String> have = of(locked).stream().map(Card::person).collect(toSet());
    List<Member> due =
        locked.where(
            member ->
                !have.contains(member.ref())
                    && member.isAlive()
                    && !member.coverage().holdings().isEmpty());
    due.forEach(member -> issue(locked, member, CardReason.FIRST));
    return due.stream()
        .map(member -> Enclosure.about("MEMBER_CARD", member.name(), member.person().stateId()))
        .toList();
  }

  Card issue(LockedCase locked, Member member, CardReason reason) {
    return add(
        locked,
        new Card(
            UUID.randomUUID(),
            member.caseId(),
            member.ref(),
            member.person().stateId(),
            reason,
            locked.today()));
  }
}
