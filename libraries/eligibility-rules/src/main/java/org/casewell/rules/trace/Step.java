package org.casewell.rules.trace;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One rule applied. */
@Schema(description = "One rule applied: what it read and what it concluded.")
public record Step(
    @Schema(description = "The conclusion.") Finding finding,
    @Schema(description = "Whether the rule was met.") Verdict result,
    @JsonInclude(JsonInclude.Include.NON_NULL)
        @Schema(description = "The group being tried, if the step belongs to one.")
        @Nullable Group group,
    @Schema(description = "The law that the rule comes from.", examples = "42 CFR 435.119")
        String citation,
    @Schema(description = "The values that the rule read, by name.") Map<String, String> values) {

  /** This step in plain words. Reasons are made only this way, so they agree with the trace. */
  public Reason explain() {
    return new Reason(finding, Language.ENGLISH.say(this), citation);
  }

  /** The same step under another law, such as the state's own rule. */
  public Step citing(String law) {
    return new Step(finding, result, group, law, values);
  }

  /** The same step with further values, which its sentence does not name. */
  public Step noting(Map<String, String> more) {
    var all = new LinkedHashMap<>(values);
    all.putAll(more);
    return new Step(finding, result, group, citation, Collections.unmodifiableMap(all));
  }
}
