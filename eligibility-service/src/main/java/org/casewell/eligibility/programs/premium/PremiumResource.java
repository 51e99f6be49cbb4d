package org.casewell.eligibility.programs.premium;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.UUID;
import org.casewell.eligibility.core.cases.RequestedCase;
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

/** The routes that set a member's premium, and enter payments, hardships and blocked months. */
@Path("/v1/cases/{id}/premiums")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(
    name = "Premiums",
    description = "Monthly premiums, which the daily run bills, and what is paid on them.")
public class PremiumResource {
  @Schema(description = "A payment that bounced, was refunded or was entered in error.")
  public record ReturnedPayment(
      @NotBlank @Size(max = 100) @Schema(description = "Its reference.", examples = "Check 1042")
          String reference) {}

  @Schema(description = "A month that has been billed.")
  public record BilledMonth(@NotNull @Schema(description = "The month.") YearMonth month) {}

  private final SetPremium setPremium;
  private final PostToPremiumLedger postToPremiumLedger;
  private final PremiumAccountRepository accounts;

  PremiumResource(
      SetPremium setPremium,
      PostToPremiumLedger postToPremiumLedger,
      PremiumAccountRepository accounts) {
    this.setPremium = setPremium;
    this.postToPremiumLedger = postToPremiumLedger;
    this.accounts = accounts;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Set a member's premium",
      description =
          "A decrease holds at once, and may reach back. An increase starts with the first month after its letter's notice period, and coverage stays.")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  @APIResponse(responseCode = "409", description = "MONTH_BLOCKED: One of the months is blocked.")
  @APIResponse(
      responseCode = "422",
      description =
          "NO_PREMIUMS: The member's program has none. NOT_A_DECREASE: An increase names a month that has begun. EXEMPT: The member pays none.")
  public Response setPremium(
      @BeanParam RequestedCase target, @BeanParam IfMatch ifMatch, NewPremium premium) {
    return Response.ok(setPremium.set(target, premium, ifMatch)).build();
  }

  @GET
  @Operation(summary = "List a case's premium accounts, oldest first")
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.INTEGRATOR})
  public Page<PremiumAccount> listPremiumAccounts(
      @BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return accounts.page(target.read("premiums.listed"), page);
  }

  @GET
  @Path("/{accountId}")
  @Operation(summary = "Read a premium account")
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR, Roles.INTEGRATOR})
  public PremiumAccount getPremiumAccount(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId) {
    return accounts.get(target.read("premium.read"), accountId);
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{accountId}/payments")
  @RolesAllowed({Roles.WORKER, Roles.INTEGRATOR})
  @Operation(
      summary = "Enter a premium payment",
      description =
          "One that arrived by the last covered day, and settles what a closure was for, reopens with no gap.")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "REFERENCE_USED: A payment of another amount, or one that was taken back, has this reference.")
  public Response payPremium(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId,
      PremiumPayment payment) {
    return Response.ok(postToPremiumLedger.pay(target, accountId, payment)).build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{accountId}/returned-payments")
  @Operation(summary = "Take a premium payment back")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  public Response returnPremiumPayment(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId,
      ReturnedPayment payment) {
    return Response.ok(postToPremiumLedger.takeBack(target, accountId, payment.reference()))
        .build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{accountId}/hardships")
  @Operation(
      summary = "Enter a declaration of hardship",
      description = "What was unpaid of that month is no longer owed.")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  @APIResponse(responseCode = "409", description = "MONTH_BLOCKED: The month is blocked.")
  @APIResponse(
      responseCode = "422",
      description = "TOO_LATE: It came after the due date. NO_HARDSHIP: The program takes none.")
  public Response declareHardship(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId,
      Hardship hardship) {
    return Response.ok(postToPremiumLedger.declareHardship(target, accountId, hardship)).build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{accountId}/blocking")
  @Operation(
      summary = "Block a past month",
      description = "At the member's request only. The month then has no coverage and no premium.")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  @APIResponse(
      responseCode = "409",
      description =
          "MONTH_BLOCKED: It is blocked already. NOT_COVERED: It has no coverage in the program.")
  public Response blockMonth(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId,
      BilledMonth month) {
    return Response.ok(postToPremiumLedger.block(target, accountId, month.month())).build();
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Path("/{accountId}/unblocking")
  @Operation(summary = "Unblock a month", description = "Its coverage and its premium come back.")
  @APIResponse(
      responseCode = "200",
      description = "The account.",
      content = @Content(schema = @Schema(implementation = PremiumAccount.class)))
  @APIResponse(responseCode = "409", description = "NOT_BLOCKED: The month is not blocked.")
  public Response unblockMonth(
      @BeanParam RequestedCase target,
      @PathParam("accountId") @Parameter(description = "The account.") UUID accountId,
      BilledMonth month) {
    return Response.ok(postToPremiumLedger.unblock(target, accountId, month.month())).build();
  }
}
