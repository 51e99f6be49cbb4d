package org.casewell.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The installation's secret for what must not be readable from a copy of the database. */
@Singleton
public class DataKey {
  private static final int LEAST_LENGTH = 32;
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final byte FORMAT = 1;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] fingerprintKey;
  private final SecretKey cipherKey;

  DataKey(@ConfigProperty(name = "casewell.data-key") Optional<String> configured) {
    byte[] secret =
        configured
            .filter(key -> key.length() >= LEAST_LENGTH)
            .orElseThrow(
                () ->
                    new CannotStart(
                        "CASEWELL_DATA_KEY must be a secret of at least "
                            + LEAST_LENGTH
                            + " characters."))
            .getBytes(UTF_8);
    this.fingerprintKey = hmac(secret, "fingerprint".getBytes(UTF_8));
    this.cipherKey = new SecretKeySpec(hmac(secret, "cipher".getBytes(UTF_8)), "AES");
  }

  /** Equal for equal input. It is keyed, because nine digits are quickly guessed from a hash. */
  public byte[] fingerprint(byte[]... parts) {
    return hmac(fingerprintKey, parts);
  }

  /** AES-256-GCM: a format byte, the nonce, then the ciphertext with its tag. */
  public byte[] seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    byte[] sealed = crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8));
    return ByteBuffer.allocate(1 + NONCE_BYTES + sealed.length)
        .put(FORMAT)
        .put(nonce)
        .put(sealed)
        .array();
  }

  public String open(byte[] sealed) {
    return new String(
        crypt(
            Cipher.DECRYPT_MODE,
            Arrays.copyOfRange(sealed, 1, 1 + NONCE_BYTES),
            Arrays.copyOfRange(sealed, 1 + NONCE_BYTES, sealed.length)),
        UTF_8);
  }

  private byte[] crypt(int direction, byte[] nonce, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(direction, cipherKey, new GCMParameterSpec(TAG_BITS, nonce));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Stored data does not open with CASEWELL_DATA_KEY", e);
    }
  }

  private static byte[] hmac(byte[] key, byte[]... parts) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      for (byte[] part : parts) {
        mac.update(part);
      }
      return mac.doFinal();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
