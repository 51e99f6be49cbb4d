package org.casewell.eligibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.testing.Client.as;

import io.quarkus.arc.Arc;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.enterprise.util.TypeLiteral;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.casewell.events.Event;
import org.casewell.events.NoticeMailed;
import org.casewell.events.NoticeReturned;
import org.casewell.platform.access.Actor;
import org.casewell.platform.database.Sql;
import org.casewell.platform.messaging.EventHandler;
import org.casewell.testing.EventSchemas;

/** One case, told through the API. Every request is made on the story's present day. */
final class Story {
  static final String ADDRESS =
      "{'line1': '12 Elm Street', 'city': 'Erie', 'state': 'PA', 'zip': '16501'}";

  final String id;
  String today;

  private Story(String id, String today) {
    this.id = id;
    this.today = today;
  }

  /** JSON may be written with single quotes. */
  static Story applied(String state, String day, String more, String... people) {
    SentEvents.keep();
    String body =
        "{'state': '%s', 'appliedOn': '%s', 'address': %s, %s 'people': [%s]}"
            .formatted(state, day, ADDRESS, more, String.join(",", people));
    return new Story(
        ok(as("worker").header("Business-Date", day).body(json(body)).post("/v1/cases")).get("id"),
        day);
  }

  static Story approved(String state, String day, String... people) {
    Story story = applied(state, day, "", people);
    story.decide();
    return story;
  }

  static Story existing(String id, String today) {
    return new Story(id, today);
  }

  /** A member with a family name that no other has. */
  static String member(String facts) {
    return "{'name': {'given': 'Pat', 'family': '%s'}, %s"
        .formatted(UUID.randomUUID(), facts.substring(1));
  }

  static String ana(int wages) {
    return ana(wages, "");
  }

  static String ana(int wages, String more) {
    return "{'ref': 'ana', %s 'birthDate': '1990-04-02', 'citizenship': 'CITIZEN', 'incomes': [{'type': 'WAGES', 'amount': %d, 'frequency': 'MONTHLY'}]}"
        .formatted(more, wages);
  }

  static String cleo(String more) {
    return "{'ref': 'cleo', %s 'birthDate': '2017-02-10', 'citizenship': 'CITIZEN', 'parents': ['ana']}"
        .formatted(more);
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static JsonPath ok(Response response) {
    assertThat(response.statusCode()).as(response.asString()).isBetween(200, 201);
    return response.jsonPath();
  }

  /** The status and the code, or the field of a 400. */
  static String refusal(Response response) {
    return response.statusCode()
        + " "
        + response.path(response.statusCode() == 400 ? "errors[0].field" : "code");
  }

  Story on(String day) {
    today = day;
    return this;
  }

  RequestSpecification by(String role) {
    return as(role).header("Business-Date", today);
  }

  Response attempt(String path, String body) {
    return by("worker").body(json(body)).post("/v1/cases/" + id + "/" + path);
  }

  JsonPath post(String path, String body) {
    return ok(attempt(path, body));
  }

  JsonPath get(String path) {
    return ok(by("worker").get("/v1/cases/" + id + (path.isEmpty() ? "" : "/" + path)));
  }

  JsonPath decide() {
    return post("decisions", "{}");
  }

  /** Records that these facts hold from today, and decides. */
  JsonPath change(String... people) {
    post(
        "changes",
        "{'occurredOn': '%s', 'people': [%s]}".formatted(today, String.join(",", people)));
    return decide();
  }

  String close(String reason) {
    return post("closures", "{'reason': '%s'}".formatted(reason)).get("id");
  }

  String lastClosure(String field) {
    return get("closures").getString("items[-1]." + field);
  }

  /** As notice-service would report it, today. */
  Story mail(String matter) {
    return mail(matter, today);
  }

  Story mail(String matter, String mailedOn) {
    return receive(
        new NoticeMailed(
            UUID.randomUUID(),
            "CLOSURE",
            UUID.fromString(id),
            null,
            List.of(UUID.fromString(matter)),
            false,
            LocalDate.parse(mailedOn)));
  }

  Story bounce(String matter) {
    return receive(
        new NoticeReturned(
            UUID.randomUUID(),
            "CLOSURE",
            UUID.fromString(id),
            List.of(UUID.fromString(matter)),
            false,
            LocalDate.parse(today),
            null));
  }

  /**
   * Hands an event to its handlers as the inbox does. ClosureTest also sends some through Kafka.
   */
  @SuppressWarnings("unchecked")
  Story receive(Event event) {
    QuarkusTransaction.requiringNew()
        .run(
            () ->
                Arc.container().select(new TypeLiteral<EventHandler<?>>() {}).stream()
                    .filter(handler -> handler.type().isInstance(event))
                    .forEach(
                        handler ->
                            ((EventHandler<Event>) handler)
                                .handle(event, new Actor("test", LocalDate.parse(today), true))));
    return this;
  }

  Story dailyRun() {
    assertThat(
            ok(by("admin").body(Map.of("caseId", id)).post("/v1/daily-runs")).getString("status"))
        .isEqualTo("FINISHED");
    return this;
  }

  /** Files what a source says today. */
  Story evidence(String ref, String fields) {
    post(
        "evidence",
        "{'person': '%s', 'source': 'State file', 'asOf': '%s', %s}".formatted(ref, today, fields));
    return this;
  }

  Story income(String ref, int monthly) {
    return evidence(ref, "'kind': 'INCOME', 'monthlyAmount': " + monthly);
  }

  Story mailPacket() {
    return mail(last("RenewalDue").getString("inquiry.requestId"));
  }

  /** What the last packet asks for, as kinds. */
  List<String> asked() {
    return last("RenewalDue").getList("inquiry.items.kind");
  }

  /** The status of a person's latest renewal. */
  String renewal(String ref) {
    return get("renewals")
        .getString("items.findAll { it.person == '%s' }.status.reverse()[0]".formatted(ref));
  }

  Story mailClosure() {
    return mail(lastClosure("id"));
  }

  String of(String ref, String field) {
    return get("").getString("people.find { it.ref == '%s' }.%s".formatted(ref, field));
  }

  /** Spans as "MEDICAID 2026-01-01 null". */
  List<String> coverage(String ref) {
    return coverageOf(of(ref, "id"), "");
  }

  static List<String> coverageOf(String person, String query) {
    return ok(as("worker").get("/v1/people/" + person + "/coverage" + query))
        .get("items.collect { it.program + ' ' + it.start + ' ' + it.end }");
  }

  List<String> categories(String ref) {
    return ok(as("worker").get("/v1/people/" + of(ref, "id") + "/coverage"))
        .get("items.collect { it.category + ' ' + it.start }");
  }

  /** Open tasks as "KIND due-date". */
  List<String> tasks() {
    return ok(as("worker").get("/v1/tasks?caseId=" + id))
        .get("items.collect { it.kind + ' ' + it.dueOn }");
  }

  /** The data of this case's events of a type, in order. Each is checked against its schema. */
  List<JsonPath> sent(String type) {
    return sql()
        .list(
            "select payload::text, payload::json -> 'data' as data from sent where key = ? and payload::json ->> 'type' = ? order by seq",
            row -> {
              EventSchemas.check(row.text("payload"));
              return new JsonPath(row.text("data"));
            },
            id,
            "org.casewell." + type);
  }

  JsonPath last(String type) {
    List<JsonPath> events = sent(type);
    return events.get(events.size() - 1);
  }

  static Sql sql() {
    return Arc.container().instance(Sql.class).get();
  }
}
