package org.casewell.payment.edits;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.casewell.policy.BadPolicyException;
import org.casewell.policy.PolicyFolderCheck;
import org.casewell.policy.State;

/**
 * Checks a policy folder as payment-service would, for {@code casewell policy check}. Its one
 * option is the state that is paid for.
 */
public final class PaymentFolderCheck extends PolicyFolderCheck {
  public PaymentFolderCheck() {
    super(EditTables.AREA);
  }

  @Override
  protected void check(Path folder, List<String> options, PrintWriter out) {
    String name = options.isEmpty() ? EditTables.DEFAULT_STATE : options.get(0);
    State state =
        Arrays.stream(State.values())
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadPolicyException(
                        "CASEWELL_PAYMENT_STATE", "'" + name + "' is not a state's postal code"));
    EditTables agency = EditTables.inUse(state, Optional.of(folder));
    agency.warnings().forEach(warning -> out.println("Warning: " + warning));
    show(new EditTables(state, Optional.empty()).book(), agency.book(), List.of(state), out);
  }
}
