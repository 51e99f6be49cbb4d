package org.casewell.eligibility.hospital.bedside;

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
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.UUID;
import org.casewell.eligibility.hospital.presumptive.HpeRequest;
import org.casewell.eligibility.hospital.presumptive.HpeRequestRepository;
import org.casewell.eligibility.hospital.register.Hospital;
import org.casewell.eligibility.hospital.register.HospitalRegister;
import org.casewell.platform.access.Caller;
import org.casewell.platform.access.Roles;
import org.casewell.platform.pages.FormGuard;
import org.casewell.platform.pages.Pages;
import org.casewell.platform.paging.Page;
import org.casewell.platform.paging.PageRequest;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The pages for hospital staff. They need no script: each button posts the whole form. */
@Path(HospitalPages.HOME)
@Produces(Pages.HTML)
@RolesAllowed(Roles.HOSPITAL)
public class HospitalPages {
  static final String HOME = Pages.PATH + "/hospital";

  @CheckedTemplate(basePath = "bedside")
  static class Templates {
    static native TemplateInstance requests(Hospital hospital, Page<HpeRequest> page);

    static native TemplateInstance form(Hospital hospital, FormLayout form, UUID id, String token);

    static native TemplateInstance request(
        Hospital hospital, HpeRequest request, @Nullable String coupons);
  }

  private final HospitalRegister hospitals;
  private final HpeRequestRepository requests;
  private final ProcessBedsideForm processForm;
  private final FormGuard guard;
  private final Caller caller;
  private final String noticeService;

  HospitalPages(
      HospitalRegister hospitals,
      HpeRequestRepository requests,
      ProcessBedsideForm processForm,
      FormGuard guard,
      Caller caller,
      @ConfigProperty(name = "casewell.notice-url", defaultValue = "http://localhost:8083")
          String noticeService) {
    this.hospitals = hospitals;
    this.requests = requests;
    this.processForm = processForm;
    this.guard = guard;
    this.caller = caller;
    this.noticeService = noticeService;
  }

  @GET
  @Operation(hidden = true)
  public String showRequests(@BeanParam PageRequest page) {
    Hospital hospital = hospitals.ofStaff(caller);
    return Templates.requests(hospital, requests.list(hospital.id(), null, page, caller.actor()))
        .render();
  }

  @GET
  @Path("/requests/{id}")
  @Operation(hidden = true)
  public String showRequest(@PathParam("id") UUID id) {
    Hospital hospital = hospitals.ofStaff(caller);
    HpeRequest request = requests.read(id, hospital.id(), caller.actor());
    boolean hasCoupons =
        request.people().stream()
            .anyMatch(person -> person.start() != null && !person.couponHeld());
    return Templates.request(
            hospital,
            request,
            hasCoupons ? noticeService + Pages.PATH + "/coupons/" + request.caseId() : null)
        .render();
  }

  @GET
  @Path("/new")
  @Operation(hidden = true)
  public Response showForm() {
    Hospital hospital = hospitals.ofStaff(caller);
    return show(
        hospital,
        FormLayout.of(
            BedsideForm.blank(caller.actor().today(), hospital.details().state()), Map.of(), ""),
        UUID.randomUUID());
  }

  /** The form's id becomes the request's, so sending it twice makes one. */
  @POST
  @Path("/new")
  @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
  @Operation(hidden = true)
  public Response takeForm(MultivaluedMap<String, String> sent) {
    var form = new BedsideForm(sent);
    UUID id = guard.check(form.get("form"), form.get("token"));
    Hospital hospital = hospitals.ofStaff(caller);
    String action = form.get("action");
    if (action.equals("submit")) {
      return processForm
          .submit(id, form, hospital, caller.actor())
          .map(
              made ->
                  Response.status(Response.Status.SEE_OTHER)
                      .header(HttpHeaders.LOCATION, HOME + "/requests/" + made.id())
                      .build())
          .orElseGet(() -> show(hospital, FormLayout.of(form, Map.of(), ""), UUID.randomUUID()));
    }
    if (action.equals("add")) {
      form.addPerson();
    } else if (action.matches("remove \\d{1,2}")) {
      form.removePerson(Integer.parseInt(action.substring("remove ".length())));
    } else {
      Map<Integer, ScreeningResult> screened = processForm.screen(form, hospital.details().state());
      return show(hospital, FormLayout.of(form, screened, "screened-0"), id);
    }
    return show(
        hospital,
        FormLayout.of(form, Map.of(), "people-" + (form.people() - 1) + "-name-given"),
        id);
  }

  private Response show(Hospital hospital, FormLayout form, UUID id) {
    return Response.status(form.hasFaults() ? Response.Status.BAD_REQUEST : Response.Status.OK)
        .entity(Templates.form(hospital, form, id, guard.tokenFor(id)).render())
        .build();
  }
}
