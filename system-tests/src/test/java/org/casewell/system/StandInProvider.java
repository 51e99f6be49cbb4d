package org.casewell.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OIDC provider on loopback: discovery, keys, and tokens with roles where Keycloak has them. */
final class StandInProvider implements AutoCloseable {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

  StandInProvider() throws IOException, JoseException {
    key.setKeyId("only");
    serve(
        "/.well-known/openid-configuration",
        """
        {"issuer": "%s", "jwks_uri": "%1$s/keys", "authorization_endpoint": "%1$s/authorize", "token_endpoint": "%1$s/token", "end_session_endpoint": "%1$s/end"}
        """
            .formatted(issuer()));
    serve(
        "/token",
        "{\"id_token\": \"%s\", \"access_token\": \"%s\"}"
            .formatted(token("casewell-pages", "nobody"), token("casewell", "hospital")));
    serve("/keys", new JsonWebKeySet(key).toJson());
    server.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  String token(String audience, String role) throws JoseException {
    return token("pat", audience, role, Instant.now());
  }

  /** Good for an hour from its issue. */
  String token(String user, String audience, String role, Instant issued) throws JoseException {
    long now = issued.getEpochSecond();
    var signature = new JsonWebSignature();
    signature.setPayload(
        "{\"iss\": \"%s\", \"aud\": \"%s\", \"sub\": \"%s\", \"hospital\": \"demo\", \"iat\": %d, \"exp\": %d, \"realm_access\": {\"roles\": [\"%s\"]}}"
            .formatted(issuer(), audience, user, now, now + 3600, role));
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(key.getKeyId());
    signature.setAlgorithmHeaderValue("RS256");
    return signature.getCompactSerialization();
  }

  private void serve(String path, String json) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "application/json");
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream body = exchange.getResponseBody()) {
            body.write(json.getBytes(UTF_8));
          }
        });
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
