package org.casewell.eligibility.core.cases;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.UUID;
import org.casewell.eligibility.core.people.Ssn;
import org.casewell.platform.access.Actor;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.database.Sql;

/**
 * Writes and lists a case's notes. Every action on a case leaves a note and an audit entry. Notes
 * are only ever added, so writing one needs no lock.
 */
@Singleton
public class CaseJournal extends CaseRecordStore<CaseNote> {
  private final AuditTrail audit;

  CaseJournal(Sql sql, AuditTrail audit) {
    super(sql, "case_note", CaseNote.class);
    this.audit = audit;
  }

  public static String names(Collection<Member> members) {
    return members.stream().map(member -> member.name().full()).collect(joining(", "));
  }

  public void record(CaseFile file, String action, String text, Actor actor) {
    write(file, action, text, true, actor);
  }

  public CaseNote write(CaseFile file, String action, String text, boolean bySystem, Actor actor) {
    audit.changed(actor, action, file.subjects());
    return insert(
        new CaseNote(
            UUID.randomUUID(), file.id(), actor.today(), actor.user(), bySystem, Ssn.maskIn(text)));
  }
}
