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
import org.casewell.eligibility.casework.worklist.Worklist;
import org.casewell.eligibility.core.cases.CaseFile;
import org.casewell.eligibility.core.cases.CaseRepository;
import org.casewell.eligibility.core.coverage.CoverageTimeline;
import org.casewell.eligibility.core.people.Individual;
import org.casewell.eligibility.core.people.Match;
import org.casewell.eligibility.core.people.PersonQuery;
import org.casewell.eligibility.core.people.PersonRepository;
import org.casewell.eligibility.core.people.PersonSearch;
import org.casewell.eligibility.core.tasks.Task;
import org.casewell.eligibility.core.tasks.TaskFilter;
import org.casewell.eligibility.core.tasks.TaskRepository;
import org.casewell.eligibility.deciding.decision.Decision;
import org.casewell.eligibility.deciding.decision.DecisionRepository;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.audit.AuditTrail;
import org.casewell.platform.input.Scalars;
import org.casewell.platform.pages.Pages;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.casewell.platform.problem.Refusal;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The pages for workers. They change nothing. */
@Path(Pages.PATH + "/cases")
@Produces(Pages.HTML)
@RolesAllowed(Roles.WORKER)
public class CasePages {
  private static final int LONGEST_NAME = 100;

  /** Someone whom a search found, with their cases. */
  public record Found(Individual person, List<CaseFile> cases) {}

  @CheckedTemplate(basePath = "casepage")
  static class Templates {
    static native TemplateInstance home(Page<Task> queue, boolean everyones);

    static native TemplateInstance found(List<Found> people);

    static native TemplateInstance file(
        CaseFile file,
        Chart chart,
        String knownOn,
        List<Decision> decisions,
        List<Task> tasks,
        String letters);
  }

  private final CaseRepository cases;
  private final PersonSearch search;
  private final CoverageTimeline timeline;
  private final DecisionRepository decisions;
  private final TaskRepository tasks;
  private final Worklist worklist;
  private final AuditTrail audit;
  private final Caller caller;
  private final String noticeService;

  CasePages(
      CaseRepository cases,
      PersonSearch search,
      CoverageTimeline timeline,
      DecisionRepository decisions,
      TaskRepository tasks,
      Worklist worklist,
      AuditTrail audit,
      Caller caller,
      @ConfigProperty(name = "casewell.notice-url", defaultValue = "http://localhost:8083")
          String noticeService) {
    this.cases = cases;
    this.search = search;
    this.timeline = timeline;
    this.decisions = decisions;
    this.tasks = tasks;
    this.worklist = worklist;
    this.audit = audit;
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
    List<Individual> people =
        search
            .find(
                new PersonQuery(
                    field(sent, "given"),
                    field(sent, "family"),
                    born.isEmpty() ? null : Scalars.read("born", born, LocalDate.class),
                    null,
                    field(sent, "stateId"),
                    null))
            .stream()
            .map(Match::person)
            .filter(person -> person.mergedInto() == null)
            .toList();
    audit.read(
        caller.actor(),
        "people.searched",
        PersonRepository.subjects(people.stream().map(Individual::id).toList()));
    return Templates.found(
            people.stream()
                .map(
                    person ->
                        new Found(person, cases.getAll(cases.of(person.id()), caller.actor())))
                .toList())
        .render();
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
    CaseFile file = cases.read(id, "case.read", caller.actor());
    LocalDate day = knownOn.isEmpty() ? null : Scalars.read("knownOn", knownOn, LocalDate.class);
    Chart chart =
        Chart.of(
            file,
            member ->
                (day == null ? member.timeline() : timeline.knownOn(member.id(), file.state(), day))
                    .days(),
            requireNonNullElse(day, caller.actor().today()));
    return Templates.file(
            file,
            chart,
            knownOn,
            decisions.newest(id),
            tasks.openOn(id),
            noticeService + Pages.PATH + "/letters/" + id)
        .render();
  }

  private static String field(MultivaluedMap<String, String> sent, String name) {
    String value = requireNonNullElse(sent.getFirst(name), "").replaceAll("\\p{Cc}", " ").strip();
    if (value.length() > LONGEST_NAME) {
      throw Refusal.invalid(name, "may have 100 characters");
    }
    return value;
  }
}
