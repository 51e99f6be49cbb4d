package org.casewell.notice.mailroom;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.casewell.events.Address;
import org.casewell.notice.archive.NoticeId;
import org.casewell.notice.paper.NoticeKind;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.audit.Subject;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.idempotency.Idempotent;
import org.casewell.platform.input.Accept;
import org.casewell.platform.input.Nothing;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.scope.Turns;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes by which the mailroom prints a batch of letters and reports it mailed. */
@Path("/v1/mail-batches")
@Produces(APPLICATION_JSON)
@RolesAllowed(Roles.MAILROOM)
@Tag(
    name = "Mail batches",
    description = "The waiting letters as one PDF with a manifest, confirmed in one call.")
public class MailBatchResource {
  private static final String PDF = "application/pdf";
  private static final String ENDED = "BATCH_ENDED: It was mailed or canceled.";
  private static final int MOST_LETTERS = 2000;

  /** A batch to print. */
  @Schema(description = "A batch to print.")
  public record NewBatch(
      @Min(1)
          @Max(MOST_LETTERS)
          @Schema(
              description =
                  "The most letters to take; 2000 when omitted. Take more batches until one is empty.")
          @Nullable Integer limit,
      @Schema(description = "Only this case's letters.") @Nullable UUID caseId,
      @Schema(
              description =
                  "Only letters of this kind, and the waiting letters that their cases had before them.")
          @Nullable NoticeKind kind) {}

  /** The mailroom's report on a batch. */
  @Schema(description = "The mailroom's report on a batch.")
  public record BatchMailing(
      @NotNull @Schema(description = "The day it went into the mail.") LocalDate mailedOn,
      @Schema(
              description =
                  "Notices that did not go, such as those that jammed. They wait for the next batch.")
          @Nullable List<UUID> except) {

    List<NoticeId> leftOut() {
      return except == null ? List.of() : except.stream().map(NoticeId::new).toList();
    }
  }

  private final ProcessMailBatch processBatch;
  private final MailBatchRepository batches;
  private final Turns turns;
  private final Caller caller;

  MailBatchResource(
      ProcessMailBatch processBatch, MailBatchRepository batches, Turns turns, Caller caller) {
    this.processBatch = processBatch;
    this.batches = batches;
    this.turns = turns;
    this.caller = caller;
  }

  @POST
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Take the waiting letters as a batch",
      description =
          "Urgent letters first and then the oldest, each dated today. A case's letters keep their order.")
  @APIResponse(
      responseCode = "201",
      description = "The batch and its manifest.",
      content = @Content(schema = @Schema(implementation = MailBatch.class)))
  public Response printBatch(NewBatch asked) {
    // A keyed request holds a connection while others render its letters, so only a few run at
    // once.
    turns.take(Subject.of("batch", "next"));
    MailBatch batch =
        processBatch.print(
            new MailQueue.Order(
                requireNonNullElse(asked.limit(), MOST_LETTERS), asked.caseId(), asked.kind()),
            caller.actor());
    return Response.status(Response.Status.CREATED)
        .header(HttpHeaders.LOCATION, "/v1/mail-batches/" + batch.id())
        .entity(batch)
        .build();
  }

  @GET
  @RolesAllowed({Roles.MAILROOM, Roles.ADMIN})
  @Operation(
      summary = "List batches, oldest first",
      description = "Their manifests are left empty here.")
  public Page<MailBatch> listBatches(
      @QueryParam("status") @Parameter(description = "Only those with this status.")
          MailBatch.@Nullable BatchStatus status,
      @BeanParam PageRequest page) {
    return batches.search(status, caller.actor().scope(), page);
  }

  @GET
  @Path("/{id}")
  @Produces({APPLICATION_JSON, PDF, CsvWriter.MEDIA_TYPE})
  @Operation(
      summary = "Read a batch",
      description =
          "By Accept: its manifest as JSON or CSV, or all of its letters as one PDF for two-sided printing.")
  @APIResponse(
      responseCode = "200",
      description = "The batch.",
      content = {
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = MailBatch.class)),
        @Content(mediaType = PDF, schema = @Schema(type = SchemaType.STRING, format = "binary")),
        @Content(mediaType = CsvWriter.MEDIA_TYPE, schema = @Schema(type = SchemaType.STRING))
      })
  @APIResponse(
      responseCode = "409",
      description =
          ENDED
              + " EMPTY_BATCH: It has no letters. HELD: A letter has been held since. These are for the PDF only.")
  public Response getBatch(
      @PathParam("id") @Parameter(description = "The batch.") UUID id,
      @Context HttpHeaders headers) {
    MailBatch batch = processBatch.read(id, caller.actor());
    return switch (Accept.choose(headers, List.of(APPLICATION_JSON, PDF, CsvWriter.MEDIA_TYPE))) {
      case PDF ->
          Response.ok(processBatch.pdfOf(batch), PDF)
              .header(
                  HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"batch-" + id + ".pdf\"")
              .build();
      case CsvWriter.MEDIA_TYPE ->
          CsvWriter.download("manifest-" + id, out -> writeManifest(batch, out));
      default -> Response.ok(batch, APPLICATION_JSON).build();
    };
  }

  @POST
  @Path("/{id}/mailing")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(summary = "Report that a batch was mailed")
  @APIResponse(
      responseCode = "200",
      description = "The batch, MAILED.",
      content = @Content(schema = @Schema(implementation = MailBatch.class)))
  @APIResponse(
      responseCode = "409",
      description = ENDED + " HELD: A letter has been held since, and except does not list it.")
  public Response reportBatchMailing(
      @PathParam("id") @Parameter(description = "The batch.") UUID id, BatchMailing mailing) {
    return Response.ok(processBatch.mail(id, mailing.mailedOn(), mailing.leftOut(), caller.actor()))
        .build();
  }

  @POST
  @Path("/{id}/cancellation")
  @Idempotent
  @Consumes(APPLICATION_JSON)
  @Operation(
      summary = "Cancel a batch that will not be mailed",
      description = "Its letters wait for the next one.")
  @APIResponse(
      responseCode = "200",
      description = "The batch, CANCELED.",
      content = @Content(schema = @Schema(implementation = MailBatch.class)))
  @APIResponse(responseCode = "409", description = ENDED)
  public Response cancelBatch(
      @PathParam("id") @Parameter(description = "The batch.") UUID id, Nothing body) {
    return Response.ok(processBatch.cancel(id, caller.actor())).build();
  }

  private static void writeManifest(MailBatch batch, OutputStream out) throws IOException {
    try (var csv =
        new CsvWriter(
            out,
            "noticeId",
            "kind",
            "name",
            "line1",
            "line2",
            "city",
            "state",
            "zip",
            "firstPage",
            "pages")) {
      for (MailBatch.ManifestEntry entry : batch.manifest()) {
        Address address = entry.addressee().address();
        csv.row(
            entry.noticeId(),
            entry.kind(),
            entry.addressee().name(),
            address.line1(),
            address.line2(),
            address.city(),
            address.state(),
            address.zip(),
            entry.firstPage(),
            entry.pages());
      }
    }
  }
}
