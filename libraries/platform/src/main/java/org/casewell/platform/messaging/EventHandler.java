package org.casewell.platform.messaging;

import java.util.function.BiConsumer;
import org.casewell.events.Event;
import org.casewell.platform.access.Actor;

/** A bean that acts on one type of event, once, inside the inbox's transaction. */
public interface EventHandler<E extends Event> {
  Class<E> type();

  /** The actor's day is today, or the Business-Date of the request that caused the event. */
  void handle(E event, Actor actor);

  /**
   * Whether someone is waiting for this event. Its key is then served before others, its earlier
   * events first.
   */
  default boolean isUrgent(E event) {
    return false;
  }

  static <E extends Event> EventHandler<E> of(Class<E> type, BiConsumer<E, Actor> action) {
    return new EventHandler<>() {
      @Override
      public Class<E> type() {
        return type;
      }

      @Override
      public void handle(E event, Actor actor) {
        action.accept(event, actor);
      }
    };
  }
}
