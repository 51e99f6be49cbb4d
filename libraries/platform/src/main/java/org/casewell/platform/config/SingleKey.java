package org.casewell.platform.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** The keys for sealing and for fingerprints that follow from one secret. */
final class SingleKey {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final byte FORMAT = 1;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final byte[] fingerprintKey;
  private final byte[] nonceKey;
  private final SecretKey cipherKey;
  private final String id;

  SingleKey(String secret) {
    byte[] bytes = secret.getBytes(UTF_8);
    fingerprintKey = hmac(bytes, "fingerprint".getBytes(UTF_8));
    nonceKey = hmac(bytes, "nonce".getBytes(UTF_8));
    cipherKey = new SecretKeySpec(hmac(bytes, "cipher".getBytes(UTF_8)), "AES");
    id = HexFormat.of().formatHex(hmac(bytes, "name".getBytes(UTF_8)), 0, 8);
  }

  String id() {
    return id;
  }

  byte[] fingerprint(byte[]... parts) {
    return hmac(fingerprintKey, parts);
  }

  byte[] seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    return sealWith(nonce, text);
  }

  /** The nonce follows from the old value, which no other text shares. */
  byte[] sealInPlaceOf(byte[] old, String text) {
    return sealWith(Arrays.copyOf(hmac(nonceKey, old), NONCE_BYTES), text);
  }

  Optional<String> open(byte[] sealed) {
    try {
      return Optional.of(
          new String(
              crypt(
                  Cipher.DECRYPT_MODE,
                  Arrays.copyOfRange(sealed, 1, 1 + NONCE_BYTES),
                  Arrays.copyOfRange(sealed, 1 + NONCE_BYTES, sealed.length)),
              UTF_8));
    } catch (GeneralSecurityException e) {
      return Optional.empty();
    }
  }

  /** AES-256-GCM: a format byte, the nonce, then the ciphertext with its tag. */
  private byte[] sealWith(byte[] nonce, String text) {
    try {
      byte[] sealed = crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8));
      return ByteBuffer.allocate(1 + NONCE_BYTES + sealed.length)
          .put(FORMAT)
          .put(nonce)
          .put(sealed)
          .array();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  private byte[] crypt(int direction, byte[] nonce, byte[] input) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(direction, cipherKey, new GCMParameterSpec(TAG_BITS, nonce));
    return cipher.doFinal(input);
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
