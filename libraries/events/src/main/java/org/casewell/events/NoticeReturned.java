package org.casewell.events;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The post office brought a notice back. */
public record NoticeReturned(
    UUID noticeId,
    String kind,
    @Nullable UUID caseId,
    List<UUID> matters,
    boolean copy,
    LocalDate returnedOn,
    @Nullable Address forwardingAddress)
    implements Event {
  @Override
  public String key() {
    return requireNonNullElse(caseId, noticeId).toString();
  }
}
