package org.casewell.platform;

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
import org.casewell.platform.messaging.EventHandler;

/** Notes the events that it is given, and fails on those of a broken key. */
@Singleton
public class SampleHandler implements EventHandler<NoticeMailed> {
  final Set<UUID> broken = ConcurrentHashMap.newKeySet();
  private final Queue<NoticeMailed> handled = new ConcurrentLinkedQueue<>();
  final Map<UUID, LocalDate> businessDates = new ConcurrentHashMap<>();

  @Override
  public Class<NoticeMailed> type() {
    return NoticeMailed.class;
  }

  @Override
  public void handle(NoticeMailed event, Actor actor) {
    if (broken.contains(event.caseId())) {
      throw new IllegalStateException("broken on purpose");
    }
    businessDates.put(event.caseId(), actor.today());
    handled.add(event);
  }

  List<String> kindsOf(UUID key) {
    return handled.stream()
        .filter(event -> key.equals(event.caseId()))
        .map(NoticeMailed::kind)
        .toList();
  }
}
