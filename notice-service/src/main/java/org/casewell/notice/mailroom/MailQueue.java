package org.casewell.notice.mailroom;

import static java.util.stream.Collectors.groupingBy;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.notice.archive.LetterPlaces;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.database.Where;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the letters of the next batch: the urgent ones first, and then the oldest. Each brings
 * with it the earlier waiting letters of its case, so that a household hears things in order.
 */
@Singleton
class MailQueue {
  /** Spelled as the index notice_urgent has it. */
  private static final String URGENT =
      "(urgent or kind in ('CLOSURE', 'COUPON', 'REQUEST_FOR_INFORMATION', 'REINSTATEMENT'))";

  /** What the mailroom asked for. A null leaves that condition out. */
  record Order(int most, @Nullable UUID caseId, @Nullable NoticeKind kind) {}

  /** A waiting letter, and the case or payment that it belongs to. */
  private record Waiting(NoticeId id, UUID owner, long seq) {}

  private final Sql sql;

  MailQueue(Sql sql) {
    this.sql = sql;
  }

  /** Takes no lock. */
  List<NoticeId> next(Order order, Actor actor) {
    Where asked = LetterPlaces.restrict(waiting(order, actor), actor.scope());
    if (order.kind() != null) {
      asked.and("kind = '" + order.kind().name() + "'");
    }
    String limit = " limit " + order.most();
    var wanted = new ArrayList<>(find(asked.copy().and(URGENT), limit));
    wanted.addAll(find(asked, limit));

    UUID[] owners = wanted.stream().map(Waiting::owner).distinct().toArray(UUID[]::new);
    Map<UUID, List<Waiting>> byOwner =
        find(waiting(order, actor).and("coalesce(case_id, payment_id) = any(?)", owners), "")
            .stream()
            .collect(groupingBy(Waiting::owner));
    return wanted.stream()
        .flatMap(
            letter ->
                byOwner.getOrDefault(letter.owner(), List.of()).stream()
                    .filter(other -> other.seq() <= letter.seq()))
        .map(Waiting::id)
        .distinct()
        .limit(order.most())
        .toList();
  }

  /**
   * Unless a case is named, letters that a client has dated go only in a batch that a client dates.
   */
  private static Where waiting(Order order, Actor actor) {
    return new Where()
        .and("status = 'READY' and batch_id is null")
        .and("written_on <= ?", actor.today())
        .and("case_id = ?", order.caseId())
        .and("dated_by_client = ?", order.caseId() == null ? actor.datedByClient() : null);
  }

  private List<Waiting> find(Where where, String limit) {
    return sql.list(
        "select id, coalesce(case_id, payment_id) as owner, seq from notice"
            + where.sql()
            + " order by seq"
            + limit,
        row -> new Waiting(new NoticeId(row.id("id")), row.id("owner"), row.number("seq")),
        where.arguments());
  }
}
