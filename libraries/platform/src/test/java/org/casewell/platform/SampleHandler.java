package org.casewell.platform;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.casewell.events.NoticeMailed;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.messaging.EventHandler;

/** Notes the events that it is given, and fails on those of a broken key. */
@Singleton
public class SampleHandler implements EventHandler<NoticeMailed> {
  @Inject Sql sql;
  final Set<UUID> broken = ConcurrentHashMap.newKeySet();
  private final Queue<NoticeMailed> handled = new ConcurrentLinkedQueue<>();
  final Map<UUID, LocalDate> businessDates = new ConcurrentHashMap<>();

  @Override
  public Class<NoticeMailed> type() {
    return NoticeMailed.class;
  }

  @Override
  public void handle(NoticeMailed event, Actor actor) {
    sql.lock("sample " + event.caseId());
    if (event.kind().equals("endless")) {
      throw new StackOverflowError();
    }
    if (event.kind().equals("bulk")) {
      sql.exists("select pg_sleep(0.05)");
    }
    if (broken.contains(event.caseId())) {
      throw new IllegalStateException("broken on purpose");
    }
    businessDates.put(event.caseId(), actor.today());
    handled.add(event);
  }

  @Override
  public boolean isUrgent(NoticeMailed event) {
    return event.kind().equals("urgent");
  }

  List<String> kindsOf(UUID key) {
    return handled.stream()
        .filter(event -> key.equals(event.caseId()))
        .map(NoticeMailed::kind)
        .toList();
  }
}
