package org.casewell.platform.audit;

/**
 * A record that an audit entry is about, such as {@code person:1b4e…} or {@code child:00417253}.
 */
public record Subject(String kind, String id) {

  public static Subject of(String kind, Object id) {
    return new Subject(kind, id.toString());
  }

  String label() {
    return kind + ":" + id;
  }
}
