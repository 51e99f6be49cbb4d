package org.casewell.system.faults;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What the clients were told, and so what must be found afterwards, exactly once. */
final class Receipts {

  /** The user who did it all, by whose name the checker finds what nobody was told of. */
  final String user;

  final Queue<String> cases = new ConcurrentLinkedQueue<>();

  /** Each as its path. */
  final Queue<String> decisions = new ConcurrentLinkedQueue<>();

  final Queue<String> closures = new ConcurrentLinkedQueue<>();

  /** Each as "case person". */
  final Queue<String> renewals = new ConcurrentLinkedQueue<>();

  /** Each as "id status", where any status that counts against the caps is ENTERED. */
  final Queue<String> payments = new ConcurrentLinkedQueue<>();

  /** Each as "case-or-payment kind". */
  final Queue<String> letters = new ConcurrentLinkedQueue<>();

  /** Each as "notice day". */
  final Queue<String> mailings = new ConcurrentLinkedQueue<>();

  /** Each as "person program first-day last-day". */
  final Queue<String> coverage = new ConcurrentLinkedQueue<>();

  final Queue<String> merges = new ConcurrentLinkedQueue<>();

  Receipts(String user) {
    this.user = user;
  }
}
