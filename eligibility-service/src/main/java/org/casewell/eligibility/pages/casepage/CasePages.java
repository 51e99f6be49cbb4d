package org.casewell.eligibility.pages.casepage;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.casewell.eligibility.casework.worklist.BrowseCases;
import org.casewell.eligibility.casework.worklist.Worklist;
import org.casewell.eligibility.core.CaseId;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskFilter;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.pages.Pages;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The pages on which workers see their tasks, search for people and read a case. */
@Path(Pages.PATH + "/cases")
@Produces(Pages.HTML)
@RolesAllowed({Roles.WORKER, Roles.SUPERVISOR, Roles.AUDITOR})
public class CasePages {
  private static final int LONGEST_NAME = 100;

  @CheckedTemplate(basePath = "casepage")
  static class Templates {
    static native TemplateInstance home(Page<Task> queue, boolean everyones);

    static native TemplateInstance found(List<BrowseCases.FoundPerson> people);

    static native TemplateInstance file(
        BrowseCases.CaseOverview overview, CoverageChart chart, String knownOn, String letters);
  }

  private final BrowseCases browseCases;
  private final Worklist worklist;
  private final Caller caller;
  private final String noticeService;

  CasePages(
      BrowseCases browseCases,
      Worklist worklist,
      Caller caller,
      @ConfigProperty(name = "casewell.notice-url", defaultValue = "http://localhost:8083")
          String noticeService) {
    this.browseCases = browseCases;
    this.worklist = worklist;
    this.caller = caller;
    this.noticeService = noticeService;
  }

  @GET
  @Operation(hidden = true)
  public String showQueue(@QueryParam("all") @Nullable Boolean all, @BeanParam PageRequest page) {
    boolean everyones = Objects.equals(all, true);
    Page<Task> queue =
        worklist.queue(
            TaskFilter.openFor(everyones ? null : caller.actor().user()), page, caller.actor());
    return Templates.home(queue, everyones).render();
  }

  /** A search is posted, so that no name is in a URL. */
  @POST
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  @Operation(hidden = true)
  public String find(MultivaluedMap<String, String> sent) {
    String born = field(sent, "born");
    var query =
        new PersonQuery(
            field(sent, "given"),
            field(sent, "family"),
            born.isEmpty() ? null : Scalars.read("born", born, LocalDate.class),
            null,
            field(sent, "stateId"),
            null);
    return Templates.found(browseCases.find(query, caller.actor())).render();
  }

  @GET
  @Path("/{id}")
  @Operation(hidden = true)
  public String showCase(@PathParam("id") UUID id) {
    return show(id, "");
  }

  @POST
  @Path("/{id}")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  @Operation(hidden = true)
  public String showAsKnown(@PathParam("id") UUID id, MultivaluedMap<String, String> sent) {
    return show(id, field(sent, "knownOn"));
  }

  private String show(UUID id, String knownOn) {
    BrowseCases.CaseOverview overview = browseCases.open(new CaseId(id), caller.actor());
    LocalDate day = knownOn.isEmpty() ? null : Scalars.read("knownOn", knownOn, LocalDate.class);
    CoverageChart chart =
        CoverageChart.of(
            overview.file(),
            member -> browseCases.coverageOf(member, overview.file().state(), day),
            requireNonNullElse(day, caller.actor().today()));
    String letters = noticeService + Pages.PATH + "/letters/" + id;
    return Templates.file(overview, chart, knownOn, letters).render();
  }

  private static String field(MultivaluedMap<String, String> sent, String name) {
    String value = requireNonNullElse(sent.getFirst(name), "").replaceAll("\\p{Cc}", " ").strip();
    if (value.length() > LONGEST_NAME) {
      throw Refusal.invalid(name, "may have 100 characters");
    }
    return value;
  }
}
