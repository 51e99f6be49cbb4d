package org.casewell.notice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.casewell.events.MemberResult.Result.APPROVED;
import static org.casewell.notice.SampleCase.ANA;
import static org.casewell.notice.SampleCase.CLEO;
import static org.casewell.notice.SampleCase.MEDICAID;
import static org.casewell.notice.SampleCase.person;
import static org.casewell.notice.SampleCase.results;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import org.casewell.events.Addressee;
import org.casewell.events.Name;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class PaperTest {
  @Test
  void anApprovalOfTwoPeopleTakesAtMost14Kilobytes() {
    var sample = new SampleCase();
    var approval =
        sample.decided(results(person(ANA, APPROVED, MEDICAID), person(CLEO, APPROVED, MEDICAID)));

    assertThat(SampleCase.pdf(sample.send("2026-01-05", approval).get(0)).length)
        .isLessThanOrEqualTo(14 * 1024);
  }

  @Test
  void aNameInArabicPrintsOnAnyMachine() throws Exception {
    var name = new Name("سارة", "محمد");
    var sample = new SampleCase("en", new Addressee(name.full(), SampleCase.HOME), null, null);

    var letters =
        sample.send("2026-01-05", sample.decided(results(person(name, APPROVED, MEDICAID))));

    assertThat(SampleCase.text(letters.get(0))).contains(name.full()).doesNotContain("\uFFFD");
  }
}
