package org.casewell.eligibility.programs.bills;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Comparator.comparing;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.spenddown.BillDetails;
import org.casewell.eligibility.deciding.spenddown.MedicalBill;
import org.casewell.eligibility.deciding.spenddown.SpendDown;
import org.casewell.eligibility.deciding.spenddown.SpendDownRepository;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.version.IfMatch;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The routes that enter and list a case's spend-downs and medical bills. */
@Path("/v1/cases/{id}")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Spend-downs",
    description = "Medicaid from the day that medical bills use up excess income.")
public class SpendDownResource {
  private final RecordBills recordBills;
  private final SpendDownRepository spendDowns;
  private final MedicalBillRepository bills;

  SpendDownResource(
      RecordBills recordBills, SpendDownRepository spendDowns, MedicalBillRepository bills) {
    this.recordBills = recordBills;
    this.spendDowns = spendDowns;
    this.bills = bills;
  }

  @POST
  @Path("/spend-downs")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Enter a spend-down",
      description =
          "It takes the place of a computed one that has not been met. Bills that were reported before count at once.")
  @APIResponse(
      responseCode = "201",
      description = "The spend-down.",
      content = @Content(schema = @Schema(implementation = SpendDown.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "PERIODS_OVERLAP: The person has another for these days. NOT_OPEN: The person is sanctioned or closed.")
  public Response enterSpendDown(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewSpendDown spendDown) {
    return recordBills.enter(target, spendDown, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/spend-downs")
  @Operation(
      summary = "List a case's spend-downs, by start",
      description = "Those that were replaced are left out.")
  public Page<SpendDown> listSpendDowns(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return page.slice(
        spendDowns.of(target.read("spend-downs.listed")).stream()
            .filter(period -> !period.replaced())
            .sorted(comparing(SpendDown::start))
            .toList());
  }

  @DELETE
  @Path("/spend-downs/{spendDownId}")
  @Operation(summary = "Withdraw a spend-down that has not been met")
  @APIResponse(
      responseCode = "200",
      description = "The spend-down.",
      content = @Content(schema = @Schema(implementation = SpendDown.class)))
  @APIResponse(responseCode = "409", description = "ALREADY_MET: It has given coverage.")
  public SpendDown withdrawSpendDown(
      @BeanParam RequestedCase target,
      @PathParam("spendDownId") @Parameter(description = "The spend-down.") UUID spendDownId) {
    return recordBills.withdrawPeriod(target, spendDownId);
  }

  @POST
  @Path("/medical-bills")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Report a medical bill",
      description =
          "When it meets a spend-down, or changes its first day, coverage and provider notices follow.")
  @APIResponse(
      responseCode = "201",
      description = "The bill.",
      content = @Content(schema = @Schema(implementation = MedicalBill.class)))
  @APIResponse(responseCode = "422", description = "TOO_MANY_BILLS: The case has 5,000.")
  public Response reportBill(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, BillDetails bill) {
    return recordBills.report(target, bill, ifMatch).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Path("/medical-bills")
  @Operation(summary = "List a case's bills, in the order they were reported")
  public Page<MedicalBill> listBills(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return bills.page(target.read("bills.listed"), page);
  }

  @PUT
  @Path("/medical-bills/{billId}")
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Correct a bill", description = "Days that have been covered stay covered.")
  public MedicalBill correctBill(
      @BeanParam RequestedCase target,
      @PathParam("billId") @Parameter(description = "The bill.") UUID billId,
      @BeanParam IfMatch ifMatch,
      BillDetails bill) {
    return recordBills.correct(target, billId, bill, ifMatch);
  }

  @DELETE
  @Path("/medical-bills/{billId}")
  @Operation(
      summary = "Withdraw a bill",
      description = "If that leaves a spend-down unmet, its days to come end through a closure.")
  @APIResponse(
      responseCode = "200",
      description = "The bill.",
      content = @Content(schema = @Schema(implementation = MedicalBill.class)))
  public MedicalBill withdrawBill(
      @BeanParam RequestedCase target,
      @PathParam("billId") @Parameter(description = "The bill.") UUID billId,
      @BeanParam IfMatch ifMatch) {
    return recordBills.correct(target, billId, null, ifMatch);
  }
}
