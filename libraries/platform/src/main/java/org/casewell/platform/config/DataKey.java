package org.casewell.platform.config;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The installation's secret for what must not be readable from a copy of the database. While it is
 * being replaced there are two: the current one writes, and either reads.
 */
@Singleton
public class DataKey {
  private static final int LEAST_LENGTH = 32;

  /** The current key comes first. */
  private final List<SingleKey> keys = new ArrayList<>();

  public DataKey(
      @ConfigProperty(name = "casewell.data-key") Optional<String> current,
      @ConfigProperty(name = "casewell.data-key-previous") Optional<String> previous) {
    keys.add(keyOf("CASEWELL_DATA_KEY", current.orElse("")));
    previous.ifPresent(secret -> keys.add(keyOf("CASEWELL_DATA_KEY_PREVIOUS", secret)));
  }

  /** A name for the current key that does not give it away. */
  public String id() {
    return keys.get(0).id();
  }

  /** The same for each key that can be read. */
  public List<String> ids() {
    return keys.stream().map(SingleKey::id).toList();
  }

  /** Equal for equal input. It is keyed, because nine digits are quickly guessed from a hash. */
  public byte[] fingerprint(byte[]... parts) {
    return keys.get(0).fingerprint(parts);
  }

  /** Every fingerprint that this input may have been stored under, the current one first. */
  public byte[][] fingerprints(byte[]... parts) {
    return keys.stream().map(key -> key.fingerprint(parts)).toArray(byte[][]::new);
  }

  public byte[] seal(String text) {
    return keys.get(0).seal(text);
  }

  /** Nothing when neither key sealed it. */
  public Optional<String> open(byte[] sealed) {
    return keys.stream().flatMap(key -> key.open(sealed).stream()).findFirst();
  }

  /**
   * The same text under the current key. Equal copies of a sealed value stay equal, and one that is
   * under that key already is unchanged.
   */
  public byte[] reseal(byte[] sealed) {
    SingleKey current = keys.get(0);
    return current.open(sealed).isPresent()
        ? sealed
        : current.sealInPlaceOf(
            sealed,
            open(sealed)
                .orElseThrow(
                    () ->
                        Refusal.wrongState(
                            "UNKNOWN_KEY",
                            "A stored number opens with neither CASEWELL_DATA_KEY nor CASEWELL_DATA_KEY_PREVIOUS.")));
  }

  private static SingleKey keyOf(String setting, String secret) {
    if (secret.length() < LEAST_LENGTH) {
      throw new CannotStart(
          setting + " must be a secret of at least " + LEAST_LENGTH + " characters.");
    }
    return new SingleKey(secret);
  }
}
