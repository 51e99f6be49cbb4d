package org.casewell.payment.runs;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.casewell.payment.edits.Dcn;
import org.casewell.payment.edits.Dvn;
import org.casewell.platform.problem.Outage;
import org.jboss.logging.Logger;

/**
 * Carries out an overnight run or a pay run, one child or vendor to a transaction. A payment's
 * status is the only record of progress, so a run resumes after a crash, and two replicas on one
 * run do nothing twice.
 */
@Singleton
class ExecuteRun {
  private static final Logger LOG = Logger.getLogger(ExecuteRun.class);

  private final RunRepository runs;
  private final ApplyOvernightEdits applyOvernightEdits;
  private final PayVendor payVendor;

  ExecuteRun(RunRepository runs, ApplyOvernightEdits applyOvernightEdits, PayVendor payVendor) {
    this.runs = runs;
    this.applyOvernightEdits = applyOvernightEdits;
    this.payVendor = payVendor;
  }

  /**
   * Works until the run is finished or the time is up. A faulty, locked or slow key keeps it
   * RUNNING, and the rest go on.
   */
  void work(Run run, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    boolean complete = true;
    for (List<String> keys = runs.keysDue(run, "");
        !keys.isEmpty();
        keys = runs.keysDue(run, keys.get(keys.size() - 1))) {
      for (String key : keys) {
        if (System.nanoTime() - end > 0) {
          return;
        }
        complete &= step(key, run);
      }
    }
    if (complete) {
      runs.finish(run);
    }
  }

  private boolean step(String key, Run run) {
    try {
      switch (run.kind()) {
        case OVERNIGHT -> applyOvernightEdits.edit(new Dcn(key), run);
        case PAY -> payVendor.pay(new Dvn(key), run);
      }
      return true;
    } catch (RuntimeException e) {
      if (Outage.explains(e)) {
        // This fails, and ends the turn, if the database itself is the trouble.
        runs.requireWritable(run);
        LOG.warnf(
            "Run %s passes over %s, which is locked or slow, and will try it again", run.id(), key);
        return false;
      }
      LOG.errorf(e, "Run %s will try %s again", run.id(), key);
      return false;
    }
  }
}
