package org.casewell.eligibility.deciding.cards;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.casewell.eligibility.core.cases.RequestedCase;
import org.casewell.eligibility.deciding.cards.Card.CardReason;
import org.casewell.platform.access.Roles;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Shows and replaces cards. */
@Path("/v1/cases/{id}/cards")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.WORKER)
@Tag(name = "Cards", description = "Members' cards.")
public class CardResource {
  @Schema(description = "A card to replace.")
  public record CardReplacement(
      @NotNull @Schema(description = "The member's ref.", examples = "ana") String person,
      @NotNull @Schema(description = "Why.") CardReason reason) {}

  private final ReplaceCard replaceCard;
  private final CardRepository cards;

  CardResource(ReplaceCard replaceCard, CardRepository cards) {
    this.replaceCard = replaceCard;
    this.cards = cards;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Replace a card", description = "The new card is mailed in a letter.")
  @APIResponse(
      responseCode = "201",
      description = "The card.",
      content = @Content(schema = @Schema(implementation = Card.class)))
  @APIResponse(
      responseCode = "409",
      description = "NOT_COVERED: The person has no coverage today or later.")
  public Response replaceCard(@BeanParam RequestedCase target, CardReplacement replacement) {
    return replaceCard.replace(target, replacement.person(), replacement.reason()).created();
  }

  @GET
  @RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
  @Operation(summary = "List a case's cards, oldest first")
  public Page<Card> listCards(@BeanParam RequestedCase target, @BeanParam PageRequest page) {
    return cards.page(target.read("cards.listed"), page);
  }
}
