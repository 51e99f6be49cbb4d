package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The mailroom has put a notice in the mail.
 *
 * @param matters the closures and requests whose clocks this starts; none on a copy or a correction
 * @param copy true for a representative's copy of the household's notice
 * @param writtenOn the date that the letter bears
 * @param resends the notice that this one was sent again in place of
 */
public record NoticeMailed(
    UUID noticeId,
    String kind,
    @Nullable UUID caseId,
    @Nullable UUID paymentId,
    List<UUID> matters,
    boolean copy,
    LocalDate mailedOn,
    @Nullable LocalDate writtenOn,
    @Nullable UUID resends)
    implements Event {
  public NoticeMailed(
      UUID noticeId,
      String kind,
      @Nullable UUID caseId,
      @Nullable UUID paymentId,
      List<UUID> matters,
      boolean copy,
      LocalDate mailedOn) {
    this(noticeId, kind, caseId, paymentId, matters, copy, mailedOn, null, null);
  }

  @Override
  public String key() {
    return requireNonNullElse(caseId, noticeId).toString();
  }
}
