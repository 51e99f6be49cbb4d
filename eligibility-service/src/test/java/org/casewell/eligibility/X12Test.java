package org.casewell.eligibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.eligibility.Story.ana;
import static org.casewell.eligibility.Story.applied;
import static org.casewell.eligibility.Story.approved;
import static org.casewell.eligibility.Story.member;
import static org.casewell.testing.Client.as;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every answer is also read back by StAEDI, which checks its envelopes, counts and control numbers.
 */
@QuarkusTest
@QuarkusTestResource(RealStack.class)
class X12Test {
  private static final String ISA =
      "ISA*00*          *00*          *ZZ*CLINIC         *ZZ*AGENCY         *260615*0900*^*00501*000000042*0*T*:~";
  private static final String GS = "GS*HS*CLINIC*AGENCY*20260615*0900*7*X*005010X279A1~";

  @Test
  void aRangeShowsTheCoveredDaysAndTheOthersAndEchoesTheTrace() {
    Story story = approved("OH", "2026-03-10", member(ana(900)));
    story.on("2026-04-15").close("OWN_REQUEST");

    List<String> answer =
        ask(file(set(byId(story) + "DTP*291*RD8*20260201-20260315~EQ*30~DTP*291*D8*20260430~")));

    assertThat(answer)
        .containsSubsequence(
            "ST*271*0001*005010X279A1",
            "TRN*2*TRACE-1*9000000001",
            "N3*12 ELM STREET",
            "DMG*D8*19900402*U",
            "EB*1*IND*30*MC*OH MEDICAID",
            "DTP*356*D8*20260301",
            "DTP*357*D8*20260415",
            "EB*6*IND*30",
            "DTP*307*RD8*20260201-20260228",
            "EB*6*IND*30",
            "DTP*307*RD8*20260416-20260430");
  }

  @Test
  void limitedCoverageAndWhatIsLeftOfASpendDown() {
    Story emergency =
        approved(
            "OH",
            "2026-03-10",
            member(
                ana(900, "'immigration': {'status': 'UNDOCUMENTED'},")
                    .replace("'CITIZEN'", "'NONCITIZEN'")));
    Story spending = approved("MD", "2026-01-05", member(SpendDownTest.aged(1500, "")));

    List<String> answer =
        ask(
            file(
                set(byId(emergency) + "DTP*291*D8*20260315~"),
                set(byId(spending) + "DTP*291*D8*20260315~")));

    assertThat(answer)
        .containsSubsequence(
            "EB*1*IND*86*MC*OH MEDICAID, EMERGENCIES ONLY",
            "ST*271*0002*005010X279A1",
            "EB*6*IND*30",
            "EB*Y*IND*30*MC*SPEND-DOWN*29*"
                + (int) spending.get("spend-downs").getDouble("items[0].remaining"),
            "DTP*307*RD8*20260101-20260630");
  }

  @Test
  void aNameIsFoundThroughAccentsAndCannotBreakTheAnswer() {
    String family = "Peña~*:^" + UUID.randomUUID().toString().substring(0, 8);
    String facts =
        "{'name': {'given': 'Zoë Ann', 'family': '%s'}, %s"
            .formatted(family, ana(900).substring(1));
    approved("OH", "2026-03-10", facts);
    String asked = set("NM1*IL*1*PENA " + family.substring(8) + "*ZOE~DMG*D8*19900402~");

    assertThat(ask(file(asked)))
        .anyMatch(
            segment ->
                segment.startsWith("NM1*IL*1*PENA    ") && segment.contains("*ZOE ANN****MI*S"))
        .contains("EB*1*IND*30*MC*OH MEDICAID");
    applied("OH", "2026-03-10", "", facts);
    assertThat(ask(file(asked)))
        .contains("AAA*N**76*C")
        .noneMatch(segment -> segment.startsWith("EB"));
  }

  @ParameterizedTest
  @CsvSource({
    "NM1*IL*1*NOBODY*AL****MI*S0~DMG*D8*19500101~, 75",
    "NM1*IL*1*NOBODY*AL~, 58",
    "NM1*IL*1~, 73",
    "ID DMG*D8*19500101~, 71",
    "ID DTP*291*RD8*20260301-20260201~, 57",
    "ID DTP*291*D8*20260230~, 57"
  })
  void whatCannotBeAnsweredGetsItsReason(String subscriber, String code) {
    assertThat(
            ask(
                file(
                    set(
                        subscriber.replace(
                            "ID ", byId(approved("OH", "2026-03-10", member(ana(900)))))))))
        .contains("AAA*N**" + code + "*C");
  }

  @Test
  void aDependentWhoIsFoundIsAnsweredAsTheSubscriber() {
    String family = approved("OH", "2026-03-10", member(ana(900))).of("ana", "name.family");
    String asked =
        "NM1*IL*1******MI*S0~HL*4*3*23*0~TRN*1*TRACE-2*9000000001~NM1*03*1*%s*PAT~DMG*D8*19900402~";

    assertThat(ask(file(set(asked.formatted(family)))))
        .containsSubsequence(
            "HL*3*2*22*0", "TRN*2*TRACE-2*9000000001", "EB*1*IND*30*MC*OH MEDICAID");
    assertThat(ask(file(set(asked.formatted("NOBODY")))))
        .containsSubsequence(
            "HL*3*2*22*1", "HL*4*3*23*0", "TRN*2*TRACE-2*9000000001", "AAA*N**67*C");
  }

  @ParameterizedTest
  @CsvSource({
    "SE*10*, SE*9*, IK5*R*4",
    "NM1*PR, XYZ*PR, IK3*XYZ*4**1",
    "HL*3*2*22, HL*3*9*22, IK4*2**7",
    "GE*1*7, GE*1*8, AK9*R*1*1*0*4",
    "X*005010X279A1, X*004010X092A1, AK9*R*1*1*0*2",
    "IEA*1*000000042, IEA*1*000000043, TA1*000000042*260615*0900*R*001",
    "IEA*1*000000042~, IE, TA1*000000042*260615*0900*R*023"
  })
  void aMalformedFileGetsA999OrATa1(String right, String wrong, String said) {
    assertThat(ask(file(set("NM1*IL*1******MI*S0~")).replace(right, wrong)))
        .contains(said)
        .noneMatch(segment -> segment.startsWith("ST*271"));
  }

  @Test
  void oneBadSetDoesNotHoldUpTheBatch() {
    assertThat(ask(file(set("NM1*IL*1******MI*S0~"), set(""))))
        .containsSubsequence("IK5*A", "IK5*R*5", "AK9*P*2*2*1", "AAA*N**75*C");
  }

  @Test
  void anySeparatorsLineEndsAndEncodingReadAlike() {
    String clean = file(set("NM1*IL*1******MI*S0~"));

    for (byte[] saved :
        List.of(
            clean.replace("~", "~\r\n").getBytes(UTF_8),
            ("\uFEFF" + clean).getBytes(UTF_8),
            clean.getBytes(StandardCharsets.UTF_16),
            clean.replaceAll("(.{80})", "$1\n").getBytes(UTF_8),
            (clean + "\n" + clean).getBytes(UTF_8))) {
      assertThat(checked(post(saved))).contains("AAA*N**75*C~");
    }
    assertThat(
            checked(
                post(
                    clean
                        .replace('*', '|')
                        .replace('~', '\n')
                        .replace("TRACE-1", "A*B")
                        .getBytes(UTF_8))))
        .contains("\nTRN|2|A*B|9000000001\n");
    assertThat(checked(post(clean.replace("~", "\r\n").getBytes(UTF_8)))).contains("AAA*N**75*C\n");
    assertThat(checked(post(clean.replace('~', '\u001C').getBytes(UTF_8)))).contains("AAA*N**75*C");
    assertThat(
            post((clean + clean.replace("HL*2", "bad seg*2") + clean).getBytes(UTF_8)).statusCode())
        .isEqualTo(400);
    assertThat(post("not X12".getBytes(UTF_8)).statusCode()).isEqualTo(400);
  }

  @Test
  void anElementPastTheLongestIsRefusedWithItsSegment() {
    String clean = file(set("NM1*IL*1******MI*S0~"));

    assertThat(ask(clean.replace("REF1", "W".repeat(264)))).contains("AAA*N**75*C");
    Response refused = post(clean.replace("REF1", "W".repeat(3000)).getBytes(UTF_8));
    assertThat(refused.statusCode()).isEqualTo(400);
    assertThat(refused.<String>path("errors[0].field")).isEqualTo("segment 4");
  }

  @Test
  void noDamageGivesA500() {
    var random = new Random(270);
    byte[] clean =
        file(set("NM1*IL*1*NOBODY*AL****MI*S0~DMG*D8*19500101~DTP*291*RD8*20260201-20260430~"))
            .getBytes(UTF_8);
    byte[] noise = "*~:^\n\0 A0-".getBytes(UTF_8);
    for (int i = 0; i < 300; i++) {
      byte[] damaged =
          Arrays.copyOf(clean, i % 10 == 0 ? random.nextInt(clean.length) : clean.length);
      for (int hits = 0; hits < 2 && damaged.length > 0; hits++) {
        damaged[random.nextInt(damaged.length)] = noise[random.nextInt(noise.length)];
      }

      assertThat(post(damaged).statusCode()).as(new String(damaged, UTF_8)).isIn(200, 400);
    }
  }

  static String checked(Response response) {
    assertThat(response.statusCode()).as(response.asString()).isEqualTo(200);
    try (EDIStreamReader reader =
        EDIInputFactory.newFactory()
            .createEDIStreamReader(new ByteArrayInputStream(response.asByteArray()))) {
      while (reader.hasNext()) {
        assertThat(reader.next().isError())
            .as("%s in %s", reader.getLocation(), response.asString())
            .isFalse();
      }
    } catch (IOException | EDIStreamException e) {
      throw new AssertionError(response.asString(), e);
    }
    return response.asString();
  }

  private static List<String> ask(String file) {
    return List.of(checked(post(file.getBytes(UTF_8))).split("~", -1));
  }

  private static Response post(byte[] file) {
    return as("integrator")
        .contentType("application/edi-x12")
        .body(file)
        .post("/v1/x12/eligibility");
  }

  private static String byId(Story story) {
    return "NM1*IL*1******MI*" + story.of("ana", "stateId") + "~";
  }

  private static String set(String subscriber) {
    String body =
        "ST*270*0001*005010X279A1~BHT*0022*13*REF1*20260615*0900~HL*1**20*1~NM1*PR*2*AGENCY*****PI*1~HL*2*1*21*1~NM1*1P*2*ELM CLINIC*****XX*1234567893~HL*3*2*22*0~TRN*1*TRACE-1*9000000001~"
            + subscriber;
    return body + "SE*" + (body.chars().filter(one -> one == '~').count() + 1) + "*0001~";
  }

  private static String file(String... sets) {
    return ISA + GS + String.join("", sets) + "GE*" + sets.length + "*7~IEA*1*000000042~";
  }
}
