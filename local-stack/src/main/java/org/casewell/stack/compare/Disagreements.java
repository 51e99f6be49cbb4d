package org.casewell.stack.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Finds the rows that fail one check. The services may be running, so a row counts only if it still
 * fails after a pause, and no event of its case or child is on its way.
 */
final class Disagreements {
  /** So many are held in memory before they are looked at again. */
  private static final int MOST_HELD = 20_000;

  private final Check check;
  private final Database holder;
  private final Database other;
  private final Duration pause;
  private final List<Suspect> held = new ArrayList<>();

  Disagreements(Check check, Database holder, Database other, Duration pause) {
    this.check = check;
    this.holder = holder;
    this.other = other;
    this.pause = pause;
  }

  void forEach(Predicate<Suspect> settled, Consumer<Suspect> found) throws InterruptedException {
    holder.inBatches(
        check,
        batch -> {
          held.addAll(
              notOnTheirWay(
                  other.disagreeing(check, batch).stream().filter(settled.negate()).toList()));
          if (held.size() >= MOST_HELD) {
            confirm(found);
          }
        });
    confirm(found);
  }

  /** The pause lets an event that is in Kafka, where it cannot be seen, arrive. */
  private void confirm(Consumer<Suspect> found) throws InterruptedException {
    if (!held.isEmpty()) {
      Thread.sleep(pause.toMillis());
      Set<Suspect> still = new HashSet<>(holder.readAgain(check, notOnTheirWay(held)));
      other.disagreeing(check, held.stream().filter(still::contains).toList()).forEach(found);
      held.clear();
    }
  }

  private List<Suspect> notOnTheirWay(List<Suspect> rows) {
    var keys = new HashSet<String>();
    for (String table : Comparison.QUEUES) {
      keys.addAll(holder.keysIn(table, rows));
      keys.addAll(other.keysIn(table, rows));
    }
    return rows.stream().filter(row -> !keys.contains(row.eventKey())).toList();
  }
}
