package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.arc.Arc;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.casewell.events.Address;
import org.casewell.events.Addressee;
import org.casewell.events.AdvanceNotice;
import org.casewell.events.CardReplaced;
import org.casewell.events.CaseDecided;
import org.casewell.events.ClosureProposed;
import org.casewell.events.Event;
import org.casewell.events.Household;
import org.casewell.events.MemberResult;
import org.casewell.events.Name;
import org.casewell.events.Period;
import org.casewell.events.Results;
import org.casewell.events.WorkRule;
import org.casewell.platform.database.Sql;
import org.casewell.testing.Client;
import org.casewell.testing.Topics;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.flavours.PDFAFlavour;

/** Sends events as eligibility-service would, and reads the letters that come of them. */
final class SampleCase {
  static final Address HOME = new Address("12 Elm Street", null, "Erie", "PA", "16501");
  static final Name ANA = new Name("Ana", "Trần");
  static final Name CLEO = new Name("Cleo", "Trần");
  static final Period MEDICAID = new Period("MEDICAID", "CHILD", LocalDate.of(2026, 1, 1), null);

  /** 42 CFR 435.552: 80 hours, or 80 times the minimum wage of $7.25. */
  static final WorkRule WORK_RULE =
      new WorkRule(LocalDate.of(2027, 1, 1), 80, new BigDecimal("580.00"), 1, 1, null, false, true);

  final UUID caseId = UUID.randomUUID();
  final UUID closureId = UUID.randomUUID();
  final Household household;

  SampleCase(String language, Addressee representative) {
    this(language, new Addressee(ANA.full(), HOME), representative, WORK_RULE);
  }

  SampleCase(String language, Addressee to, Addressee representative, WorkRule rule) {
    this(language, to, representative, rule, null);
  }

  private SampleCase(
      String language, Addressee to, Addressee representative, WorkRule rule, String county) {
    household =
        new Household(
            caseId,
            "1000000016",
            "VT",
            language,
            to,
            false,
            representative,
            90,
            null,
            10,
            rule,
            county);
  }

  SampleCase() {
    this("en", null);
  }

  static SampleCase in(String county) {
    return new SampleCase("en", new Addressee(ANA.full(), HOME), null, WORK_RULE, county);
  }

  /** The household as it is once another county holds the case. */
  Household householdIn(String county) {
    return new Household(
        caseId,
        household.caseNumber(),
        "VT",
        "en",
        household.addressee(),
        false,
        null,
        90,
        null,
        10,
        WORK_RULE,
        county);
  }

  static CardReplaced card(Household household) {
    return new CardReplaced(household, UUID.randomUUID(), UUID.randomUUID(), ANA, "S1");
  }

  /** A request on March 3 by someone who is limited to these counties. */
  static RequestSpecification inCounty(String role, String... counties) {
    return Client.with(role, Map.of("counties", List.of(counties)))
        .header("Business-Date", "2026-03-03");
  }

  static Sql sql() {
    return Arc.container().instance(Sql.class).get();
  }

  static MemberResult person(Name name, MemberResult.Result result, Period... coverage) {
    return new MemberResult(
        idOf(name),
        name,
        result,
        List.of(coverage),
        result == MemberResult.Result.MOVES ? List.of("CHIP") : List.of(),
        List.of(),
        null,
        List.of(new MemberResult.Ground("X", "$2,705.00.", "42 CFR 435.118")),
        null);
  }

  /** The same person has the same id in every letter. */
  static UUID idOf(Name name) {
    return UUID.nameUUIDFromBytes(name.full().getBytes(StandardCharsets.UTF_8));
  }

  /** A result with one reason, whose words are its code. */
  static MemberResult because(String code, boolean medicare, MemberResult person) {
    return new MemberResult(
        person.personId(),
        person.name(),
        person.result(),
        person.coverage(),
        person.remaining(),
        List.of(),
        null,
        List.of(new MemberResult.Ground(code, code, "42 CFR 435.119")),
        null,
        medicare);
  }

  static Results results(MemberResult... people) {
    return new Results(List.of(people), null, List.of());
  }

  CaseDecided decided(Results results) {
    return new CaseDecided(household, UUID.randomUUID(), UUID.randomUUID(), null, results);
  }

  /** Vermont's rule, proposed on March 3. */
  ClosureProposed closure() {
    return new ClosureProposed(
        household,
        closureId,
        "MOVED_OUT_OF_STATE",
        null,
        new AdvanceNotice(10, false, null),
        LocalDate.of(2026, 3, 13),
        false,
        false,
        results(
            person(ANA, MemberResult.Result.ENDS, MEDICAID),
            person(CLEO, MemberResult.Result.CONTINUES, MEDICAID)));
  }

  /**
   * Each goes twice under different ids, as if its sender had repeated itself, and is handled
   * before this returns.
   */
  List<Map<String, Object>> send(String day, Event... events) {
    var marker = card(new SampleCase().household);
    for (Event event :
        Stream.concat(
                Stream.of(events).flatMap(event -> Stream.of(event, event)), Stream.of(marker))
            .toList()) {
      Topics.publish(
          "casewell.eligibility",
          caseId.toString(),
          UUID.randomUUID(),
          event.getClass().getSimpleName(),
          day,
          sql().json(event));
    }
    await()
        .atMost(Duration.ofSeconds(90))
        .until(
            () ->
                as("worker")
                    .get("/v1/notices?caseId=" + marker.household().caseId())
                    .path("items.size()"),
            equalTo(1));
    return notices();
  }

  List<Map<String, Object>> notices() {
    return as("worker").get("/v1/notices?caseId=" + caseId).path("items");
  }

  static ValidatableResponse post(
      Map<String, Object> notice, String action, String today, Object body) {
    return as("mailroom")
        .header("Business-Date", today)
        .body(body)
        .post("/v1/notices/" + notice.get("id") + "/" + action)
        .then();
  }

  static ValidatableResponse mail(Map<String, Object> notice, String day) {
    return post(notice, "mailing", day, Map.of("mailedOn", day));
  }

  static byte[] pdf(Map<String, Object> notice) {
    return as("worker")
        .accept("application/pdf")
        .get("/v1/notices/" + notice.get("id"))
        .then()
        .contentType("application/pdf")
        .extract()
        .asByteArray();
  }

  static String html(Map<String, Object> notice) {
    return as("worker").accept("text/html").get("/v1/notices/" + notice.get("id")).asString();
  }

  /**
   * The letter's words, once it has passed veraPDF's PDF/UA check. It is left in target/letters to
   * look at.
   */
  static String text(Map<String, Object> notice) throws Exception {
    byte[] pdf = pdf(notice);
    Files.write(
        Files.createDirectories(Path.of("target/letters"))
            .resolve(
                "%s-%s-%s.pdf"
                    .formatted(notice.get("kind"), notice.get("language"), notice.get("id"))),
        pdf);
    VeraGreenfieldFoundryProvider.initialise();
    try (var parser =
            Foundries.defaultInstance()
                .createParser(new ByteArrayInputStream(pdf), PDFAFlavour.PDFUA_1);
        var validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFUA_1, false);
        PDDocument document = Loader.loadPDF(pdf)) {
      assertThat(validator.validate(parser).getTestAssertions())
          .extracting(failure -> failure.getMessage())
          .isEmpty();
      return new PDFTextStripper().getText(document).replaceAll("[\\s\\u00A0]+", " ");
    }
  }
}
