package org.casewell.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jose4j.jwk.JsonWebKey;
import org.jose4j.jwk.PublicJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.AlgorithmIdentifiers;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** A stack's passwords and keys, each made at first use, and the tokens signed with them. */
public final class Secrets {
  static final String ISSUER = "casewell-local";
  static final List<String> ROLES =
      List.of(
          "worker",
          "supervisor",
          "area-office",
          "central-office",
          "hospital",
          "integrator",
          "mailroom",
          "auditor",
          "admin");
  private static final int TOKEN_MINUTES = 24 * 60;

  private final DataDirectory data;

  public Secrets(DataDirectory data) {
    this.data = data;
  }

  /** 32 random bytes, as hexadecimal. */
  String password(String name) throws IOException {
    return kept(
        name,
        () -> {
          byte[] bytes = new byte[32];
          new SecureRandom().nextBytes(bytes);
          return HexFormat.of().formatHex(bytes);
        });
  }

  String publicKey() throws IOException {
    return Base64.getEncoder().encodeToString(signingKey().getPublicKey().getEncoded());
  }

  /** A bearer token that is good for a day. */
  public String token(String user, @Nullable String hospital, List<String> roles)
      throws IOException {
    return token(user, hospital == null ? Map.of() : Map.of("hospital", hospital), roles);
  }

  /** The same with any further claims, each a text or a list of texts. */
  public String token(String user, Map<String, Object> more, List<String> roles)
      throws IOException {
    var claims = new JwtClaims();
    claims.setIssuer(ISSUER);
    claims.setAudience("casewell");
    claims.setSubject(user);
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(TOKEN_MINUTES);
    claims.setStringClaim("preferred_username", user);
    claims.setStringListClaim("groups", roles);
    more.forEach(claims::setClaim);
    var signature = new JsonWebSignature();
    signature.setPayload(claims.toJson());
    signature.setKey(signingKey().getPrivateKey());
    signature.setAlgorithmHeaderValue(AlgorithmIdentifiers.RSA_USING_SHA256);
    try {
      return signature.getCompactSerialization();
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }

  private PublicJsonWebKey signingKey() throws IOException {
    try {
      return PublicJsonWebKey.Factory.newPublicJwk(
          kept("signing-key.json", Secrets::newSigningKey));
    } catch (JoseException e) {
      throw new StackException("The signing key in " + data.folder("secrets") + " is damaged.");
    }
  }

  private static String newSigningKey() {
    try {
      return RsaJwkGenerator.generateJwk(2048)
          .toJson(JsonWebKey.OutputControlLevel.INCLUDE_PRIVATE);
    } catch (JoseException e) {
      throw new IllegalStateException(e);
    }
  }

  private String kept(String name, Supplier<String> fresh) throws IOException {
    Path file = data.folder("secrets").resolve(name);
    if (!Files.exists(file)) {
      try (FileChannel lock =
          FileChannel.open(
              file.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        lock.lock();
        if (!Files.exists(file)) {
          DataDirectory.write(file, fresh.get());
        }
      }
    }
    return Files.readString(file);
  }
}
