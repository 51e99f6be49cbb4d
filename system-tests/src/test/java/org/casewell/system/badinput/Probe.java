package org.casewell.system.badinput;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.casewell.system.Suite;
import org.casewell.system.Wire;

/** Sends requests, and notes each that hangs or gets a 5xx. */
public final class Probe {

  public final Wire wire;
  public final List<String> failures = new ArrayList<>();

  /** How many answers there have been of each status. */
  final Map<Integer, Integer> statuses = new TreeMap<>();

  private String previous = "";

  Probe(Suite suite) throws IOException {
    this(new Wire(suite, "fuzzer", "demo"));
  }

  public Probe(Wire wire) {
    this.wire = wire;
  }

  public Wire.Answer json(int service, String method, String path, Object day, String body) {
    return send(wire.json(service, method, path, day.toString(), body), day + " " + body);
  }

  public Wire.Answer send(HttpRequest.Builder request, String content) {
    Wire.Answer answer;
    try {
      answer = Wire.send(request);
    } catch (UncheckedIOException e) {
      answer = new Wire.Answer(599, e + " after " + previous);
    }
    previous = answer.status() + " to " + brief(request.build() + " " + content);
    statuses.merge(answer.status(), 1, Integer::sum);
    if (answer.status() >= 500) {
      fail(request.build() + " " + content, answer);
    }
    return answer;
  }

  public void fail(String request, Wire.Answer answer) {
    failures.add(brief(request) + " -> " + answer.status() + " " + brief(answer.text()));
  }

  private static String brief(String text) {
    String line = text.replaceAll("(.)\\1{20,}+", "$1…").replaceAll("\\s+", " ");
    return line.substring(0, Math.min(line.length(), 700));
  }
}
