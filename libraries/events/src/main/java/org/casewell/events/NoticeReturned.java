package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The post office brought a notice back.
 *
 * @param secondTry it had been sent again to the very address from which it came back before
 */
public record NoticeReturned(
    UUID noticeId,
    String kind,
    @Nullable UUID caseId,
    List<UUID> matters,
    boolean copy,
    LocalDate returnedOn,
    @Nullable Address forwardingAddress,
    boolean secondTry)
    implements Event {
  public NoticeReturned(
      UUID noticeId,
      String kind,
      @Nullable UUID caseId,
      List<UUID> matters,
      boolean copy,
      LocalDate returnedOn,
      @Nullable Address forwardingAddress) {
    this(noticeId, kind, caseId, matters, copy, returnedOn, forwardingAddress, false);
  }

  @Override
  public String key() {
    return requireNonNullElse(caseId, noticeId).toString();
  }
}
