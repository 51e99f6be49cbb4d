package org.casewell.eligibility.exchange.x12;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.input.RequestContent;
import org.casewell.platform.openapi.Conventions;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The route to which providers send X12 eligibility inquiries. */
@Path("/v1/x12/eligibility")
@RolesAllowed(Roles.INTEGRATOR)
@Tag(name = "X12", description = "Eligibility inquiries as providers and clearinghouses send them.")
public class X12Resource {
  private static final int MOST_BYTES = 4 << 20;

  private final AnswerEligibilityInquiry answerEligibilityInquiry;
  private final Caller caller;

  X12Resource(AnswerEligibilityInquiry answerEligibilityInquiry, Caller caller) {
    this.answerEligibilityInquiry = answerEligibilityInquiry;
    this.caller = caller;
  }

  @POST
  @Consumes(X12Writer.MEDIA_TYPE)
  @Produces(X12Writer.MEDIA_TYPE)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  @Operation(
      summary = "Answer a 270",
      description =
          "005010X279A1, singly or in a batch of up to 4 MB and 10,000 HL loops. The answer uses the sender's separators.")
  @APIResponse(
      responseCode = "200",
      description =
          "A 271 for each sound transaction set, a 999 for a group with a fault, or a TA1 for a broken interchange.",
      content = @Content(schema = @Schema(type = SchemaType.STRING)))
  public byte[] inquire(
      @RequestBody(
              description = "One or more interchanges.",
              content = @Content(schema = @Schema(type = SchemaType.STRING)))
          InputStream file) {
    return answerEligibilityInquiry.answer(
        RequestContent.read(
            file, MOST_BYTES, () -> Refusal.tooLarge("An X12 file may be 4 MB. Split it.")),
        caller.actor());
  }
}
