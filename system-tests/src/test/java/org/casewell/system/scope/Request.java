package org.casewell.system.scope;

import java.net.http.HttpRequest;
import org.casewell.system.Wire;
import org.casewell.system.badinput.Probe;

/** One request, which can be sent with several tokens. */
record Request(
    int service, String method, String path, String day, String type, String body, String accept) {

  static final String JSON = "application/json";

  static Request of(int service, String method, String path, Object day, String body) {
    return new Request(service, method, path, day.toString(), JSON, body, "*/*");
  }

  Request carrying(String otherType, String otherBody) {
    return new Request(service, method, path, day, otherType, otherBody, accept);
  }

  Request accepting(String answerType) {
    return new Request(service, method, path, day, type, body, answerType);
  }

  Request withQuery(String name, String value) {
    String parameter = (path.contains("?") ? "&" : "?") + name + "=" + value;
    return new Request(service, method, path + parameter, day, type, body, accept);
  }

  Wire.Answer sendBy(Probe user) {
    HttpRequest.Builder request =
        user.wire
            .json(service, method, path, day, body)
            .setHeader("Content-Type", type)
            .header("Accept", accept);
    return user.send(request, body);
  }

  @Override
  public String toString() {
    return method + " :" + service + path + " " + body;
  }
}
