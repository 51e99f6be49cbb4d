package org.casewell.eligibility.exchange.feed;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.casewell.eligibility.exchange.x12.X12Writer;
import org.casewell.platform.access.Actor;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.csv.CsvWriter;
import org.casewell.platform.input.Accept;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.State;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes from which the claims system reads coverage, as JSON, CSV or an X12 834. */
@Path("/v1/coverage-feed")
@RolesAllowed(Roles.INTEGRATOR)
@Tag(
    name = "Coverage feed",
    description = "Every change of coverage in order, and a full file to reconcile with.")
public class CoverageFeedResource {
  private static final String CURSOR = "Feed-Cursor";
  private static final int MOST = 1000;

  /** How Maryland's claims system writes an open end. */
  private static final String NO_END = "999999";

  @Schema(description = "Changes of coverage, in order.")
  public record FeedPage(
      @Schema(description = "The changes. None means that you are up to date.")
          List<FeedEntry> items,
      @Schema(description = "The cursor to ask with next, now or later.", examples = "1042")
          String next) {}

  private final ReadCoverageFeed feed;
  private final Enrollment834Writer x12;
  private final Caller caller;

  CoverageFeedResource(ReadCoverageFeed feed, Enrollment834Writer x12, Caller caller) {
    this.feed = feed;
    this.x12 = x12;
    this.caller = caller;
  }

  @GET
  @Produces({APPLICATION_JSON, CsvWriter.MEDIA_TYPE, X12Writer.MEDIA_TYPE})
  @Operation(
      summary = "Read the changes after a cursor",
      description =
          "As JSON, CSV or an X12 834, by Accept. The Feed-Cursor header has the next cursor. No change ever appears behind one.")
  @APIResponse(
      responseCode = "200",
      description = "The changes. An 834 with none is empty.",
      content =
          @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = FeedPage.class)))
  public Response readCoverageFeed(
      @QueryParam("cursor")
          @Parameter(description = "The next of the last answer; from the beginning when omitted.")
          @Nullable String cursor,
      @QueryParam("state") @Parameter(description = "Only this state's.") @Nullable State state,
      @QueryParam("limit")
          @Parameter(description = "Changes in an answer: 1 to 1000, and 1000 when omitted.")
          @Nullable Integer limit,
      @Context HttpHeaders headers) {
    long last = feed.numberNewChanges();
    if (cursor != null
        && !(cursor.matches("\\d{1,18}")
            && (Long.parseLong(cursor) <= last || feed.couldHaveGiven(Long.parseLong(cursor))))) {
      throw Refusal.invalid("cursor", "must be the next of an earlier answer");
    }
    if (limit != null && (limit < 1 || limit > MOST)) {
      throw Refusal.invalid("limit", "must be from 1 to " + MOST);
    }
    List<FeedEntry> entries =
        feed.after(
            cursor == null ? 0 : Long.parseLong(cursor),
            state,
            requireNonNullElse(limit, MOST),
            caller.actor());
    long next = entries.isEmpty() ? last : entries.get(entries.size() - 1).position();
    String type =
        Accept.choose(
            headers, List.of(APPLICATION_JSON, CsvWriter.MEDIA_TYPE, X12Writer.MEDIA_TYPE));
    return type.equals(APPLICATION_JSON)
        ? Response.ok(new FeedPage(entries, String.valueOf(next)), type)
            .header(CURSOR, next)
            .build()
        : file(type, next, entries::forEach);
  }

  @GET
  @Path("/full")
  @Produces({CsvWriter.MEDIA_TYPE, X12Writer.MEDIA_TYPE})
  @Operation(
      summary = "Read all of a state's coverage",
      description =
          "As CSV or an X12 834, by Accept. Go on from the cursor in its Feed-Cursor header. The changes after it may repeat what the file has.")
  @APIResponse(
      responseCode = "200",
      description = "A line for each run of coverage.",
      content = @Content(schema = @Schema(type = SchemaType.STRING)))
  public Response readAllCoverage(
      @QueryParam("state") @Parameter(description = "The state.", required = true)
          @Nullable State state,
      @QueryParam("from")
          @Parameter(description = "Leave out what ended before this day; today when omitted.")
          @Nullable LocalDate from,
      @Context HttpHeaders headers) {
    if (state == null) {
      throw Refusal.invalid("state", "is required");
    }
    Actor actor = caller.actor();
    return file(
        Accept.choose(headers, List.of(CsvWriter.MEDIA_TYPE, X12Writer.MEDIA_TYPE)),
        feed.numberNewChanges(),
        reader -> feed.all(state, requireNonNullElse(from, actor.today()), actor, reader));
  }

  private Response file(String type, long cursor, Consumer<Consumer<FeedEntry>> entries) {
    Actor actor = caller.actor();
    StreamingOutput content =
        type.equals(X12Writer.MEDIA_TYPE)
            ? out -> x12.write(out, cursor, actor, entries)
            : out -> csv(out, entries);
    return Response.ok(content, type.equals(X12Writer.MEDIA_TYPE) ? type : type + ";charset=UTF-8")
        .header(CURSOR, cursor)
        .build();
  }

  private static void csv(OutputStream out, Consumer<Consumer<FeedEntry>> entries)
      throws IOException {
    try (var csv =
        new CsvWriter(
            out,
            "position",
            "changedOn",
            "action",
            "state",
            "stateId",
            "family",
            "given",
            "birthDate",
            "program",
            "category",
            "start",
            "end",
            "coverageGroup",
            "claimCodes")) {
      entries.accept(
          entry ->
              csv.row(
                  entry.position(),
                  entry.changedOn(),
                  entry.action(),
                  entry.state(),
                  entry.person().stateId(),
                  entry.person().name().family(),
                  entry.person().name().given(),
                  entry.person().birthDate(),
                  entry.days().program(),
                  entry.days().category(),
                  entry.days().start(),
                  Objects.toString(entry.days().end(), NO_END),
                  entry.coverageGroup(),
                  entry.claimCodes()));
    }
  }
}
