package org.casewell.eligibility.exchange.fhir;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.casewell.eligibility.core.PersonId;
import org.casewell.eligibility.core.coverage.CoverageSpan;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.exchange.inquiry.Enrollee;
import org.casewell.eligibility.exchange.inquiry.LookUpEnrollee;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.input.RequestContent;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.openapi.Conventions;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.extensions.Extension;
import org.jspecify.annotations.Nullable;

/** The FHIR R4 routes, through which other systems read people and their coverage. */
@Path("/fhir")
@Produces({FhirJson.MEDIA_TYPE, APPLICATION_JSON})
@RolesAllowed(Roles.INTEGRATOR)
public class FhirResource {
  private static final int MOST_BYTES = 1 << 20;

  private final LookUpEnrollee enrollees;
  private final CoverageTimeline timeline;
  private final AnswerEligibilityRequest answerEligibilityRequest;
  private final ObjectMapper json;
  private final FindPatients findPatients;
  private final Caller caller;

  FhirResource(
      LookUpEnrollee enrollees,
      CoverageTimeline timeline,
      AnswerEligibilityRequest answerEligibilityRequest,
      ObjectMapper json,
      FindPatients findPatients,
      Caller caller) {

    this.enrollees = enrollees;
    this.timeline = timeline;
    this.answerEligibilityRequest = answerEligibilityRequest;
    this.json = json;
    this.findPatients = findPatients;
    this.caller = caller;
  }

  @GET
  @Path("/metadata")
  @Operation(hidden = true)
  public JsonNode metadata(@BeanParam FhirOptions options, @Context UriInfo uri) {
    options.checked();
    return CapabilityStatement.statement(caller.actor().today(), uri);
  }

  @GET
  @Path("/Patient/{id}")
  @Operation(hidden = true)
  public JsonNode patient(@PathParam("id") String id, @BeanParam FhirOptions options) {
    options.checked();
    Individual person =
        FhirJson.personIn(id)
            .flatMap(named -> enrollees.record(named, caller.actor()))
            .orElseThrow(() -> Refusal.notFound("patient"));
    return findPatients.read(List.of(person), caller.actor()).get(0);
  }

  @GET
  @Path("/Patient")
  @Operation(hidden = true)
  public JsonNode patients(
      @QueryParam("_id") @Nullable String id,
      @QueryParam("identifier") @Nullable String identifier,
      @QueryParam("family") @Nullable String family,
      @QueryParam("given") @Nullable String given,
      @QueryParam("birthdate") @Nullable String birthdate,
      @BeanParam FhirOptions options,
      @Context UriInfo uri) {
    LocalDate born =
        birthdate == null
            ? null
            : Scalars.read("birthdate", birthdate.replaceFirst("^eq", ""), LocalDate.class);
    List<Individual> found =
        findPatients.search(id, identifier, family, given, born, caller.actor());
    return FhirJson.bundle(findPatients.read(found, caller.actor()), options.checked(), uri);
  }

  @GET
  @Path("/Coverage/{id}")
  @Operation(hidden = true)
  public JsonNode coverage(@PathParam("id") String id, @BeanParam FhirOptions options) {
    options.checked();
    Map.Entry<PersonId, CoverageSpan> found =
        FhirJson.idIn(id)
            .flatMap(timeline::span)
            .filter(span -> caller.actor().scope().holdsState(span.getValue().state().name()))
            .orElseThrow(() -> Refusal.notFound("coverage"));
    Enrollee enrollee =
        enrollees.read(
            enrollees
                .record(found.getKey(), caller.actor())
                .orElseThrow(() -> Refusal.notFound("coverage")),
            "coverage.read",
            caller.actor());
    return FhirJson.coverage(
        found.getValue(), enrollee.person(), enrollee.spans().contains(found.getValue()));
  }

  @GET
  @Path("/Coverage")
  @Operation(hidden = true)
  public JsonNode coverages(
      @QueryParam("beneficiary") @Nullable String beneficiary,
      @QueryParam("patient") @Nullable String patient,
      @BeanParam FhirOptions options,
      @Context UriInfo uri) {
    if ((beneficiary == null) == (patient == null)) {
      throw Refusal.invalid("beneficiary", "or else patient is required, such as Patient/{id}");
    }
    String reference = beneficiary != null ? beneficiary : requireNonNull(patient);
    Individual person =
        FhirJson.personIn(reference)
            .flatMap(named -> enrollees.withId(named, caller.actor()))
            .orElse(null);
    var found = new ArrayList<ObjectNode>();
    if (person != null) {
      Enrollee enrollee = enrollees.read(person, "coverage.read", caller.actor());
      enrollee.spans().forEach(span -> found.add(FhirJson.coverage(span, person, true)));
    }
    return FhirJson.bundle(found, options.checked(), uri);
  }

  /** The resource may come bare or as the operation's parameter. */
  @POST
  @Path("/CoverageEligibilityRequest/$submit")
  @Consumes({FhirJson.MEDIA_TYPE, APPLICATION_JSON})
  @Operation(hidden = true)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  public JsonNode submit(InputStream request) {
    try {
      JsonNode body =
          json.readTree(
              RequestContent.read(
                  request, MOST_BYTES, () -> Refusal.tooLarge("The body may be 1 MB.")));
      return answerEligibilityRequest.answer(
          body.has("parameter") ? body.at("/parameter/0/resource") : body, caller.actor());
    } catch (IOException e) {
      throw Refusal.invalid("", "is not JSON");
    }
  }

  @POST
  @Path("/CoverageEligibilityRequest")
  @Consumes({FhirJson.MEDIA_TYPE, APPLICATION_JSON})
  @Operation(hidden = true)
  @Extension(name = Conventions.STORES_NOTHING, value = "true", parseValue = true)
  public JsonNode post(InputStream request) {
    return submit(request);
  }
}
