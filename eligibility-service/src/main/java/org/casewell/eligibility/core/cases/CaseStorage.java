package org.casewell.eligibility.core.cases;

import jakarta.inject.Singleton;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.tasks.ReminderRepository;
import org.casewell.eligibility.core.tasks.TaskRepository;

/** The stores that a {@link LockedCase} writes to. */
@Singleton
record CaseStorage(
    CaseRepository cases,
    MemberRepository members,
    PersonRepository people,
    CoverageTimeline timeline,
    CaseJournal journal,
    TaskRepository tasks,
    ReminderRepository reminders) {}
