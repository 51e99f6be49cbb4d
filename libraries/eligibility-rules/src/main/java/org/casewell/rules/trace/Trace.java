package org.casewell.rules.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.casewell.policy.Figure;
import org.casewell.policy.Policy;
import org.casewell.policy.Setting;

/** The steps of one person's determination, in the order they were taken. */
public final class Trace {
  private final Policy policy;
  private final List<Step> steps = new ArrayList<>(32);
  private final List<Setting<?>> defaultsNoted = new ArrayList<>(4);

  public Trace(Policy policy) {
    this.policy = policy;
  }

  public Policy policy() {
    return policy;
  }

  public Step add(Step step) {
    steps.add(step);
    return step;
  }

  /** Reads a state option, and says so in the trace when the default had to stand in. */
  public <T> T option(Setting<T> setting) {
    Figure<T> figure = policy.figure(setting);
    if (!figure.ofState() && !defaultsNoted.contains(setting)) {
      defaultsNoted.add(setting);
      add(Finding.DEFAULT_OPTION.with(setting.name(), figure.written().text()));
    }
    return figure.value();
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }
}
