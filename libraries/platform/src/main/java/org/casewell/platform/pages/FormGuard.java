package org.casewell.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.casewell.platform.access.Caller;
import org.casewell.platform.config.DataKey;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.problem.Refusal;

/**
 * Keeps other sites from sending a page's forms. Each form carries its own id and a keyed hash of
 * that id and the user, which needs no session store and so works across replicas.
 */
@Singleton
public class FormGuard {
  private final DataKey dataKey;
  private final Caller caller;

  FormGuard(DataKey dataKey, Caller caller) {
    this.dataKey = dataKey;
    this.caller = caller;
  }

  public String tokenFor(UUID form) {
    return tokensFor(form).get(0);
  }

  /** Gives the form's id, or a 403. */
  public UUID check(String form, String token) {
    UUID id = form.isEmpty() ? UUID.randomUUID() : Scalars.read("form", form, UUID.class);
    if (tokensFor(id).stream()
        .noneMatch(own -> MessageDigest.isEqual(own.getBytes(UTF_8), token.getBytes(UTF_8)))) {
      throw Refusal.forbidden(
          "This form did not come from this site, or from your sign-in. Open it again.");
    }
    return id;
  }

  private List<String> tokensFor(UUID form) {
    return Arrays.stream(
            dataKey.fingerprints(("form " + form + " " + caller.actor().user()).getBytes(UTF_8)))
        .map(HexFormat.of()::formatHex)
        .toList();
  }
}
