package org.casewell.events;

/** Something that happened in one service and that others act on. It never carries an SSN. */
public interface Event {
  /** The case or child it is about. Events of one key are handled in order. */
  String key();

  /** The CloudEvents type of an event class. */
  static String typeOf(Class<? extends Event> event) {
    return "org.casewell." + event.getSimpleName();
  }
}
