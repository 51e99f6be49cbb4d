package org.casewell.events;

import java.util.UUID;

/**
 * A letter of a case was written again, to go to this address.
 *
 * @param noticeId the new letter
 * @param resends the letter that it is sent in place of
 * @param copy true for a representative's copy of the household's notice
 */
public record NoticeResent(
    UUID noticeId, UUID resends, String kind, UUID caseId, boolean copy, Address address)
    implements Event {
  @Override
  public String key() {
    return caseId.toString();
  }
}
