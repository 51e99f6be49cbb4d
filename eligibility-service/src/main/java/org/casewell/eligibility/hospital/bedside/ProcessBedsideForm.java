package org.casewell.eligibility.hospital.bedside;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.casewell.eligibility.core.policy.EngineRefusals;
import org.casewell.eligibility.core.policy.PolicyEngines;
import org.casewell.eligibility.hospital.presumptive.GrantPresumptiveCoverage;
import org.casewell.eligibility.hospital.presumptive.HpeRequest;
import org.casewell.eligibility.hospital.presumptive.NewHpeRequest;
import org.casewell.eligibility.hospital.register.Hospital;
import org.casewell.platform.access.Actor;
import org.casewell.platform.input.JsonBodies;
import org.casewell.platform.problem.Fault;
import org.casewell.platform.problem.Refusal;
import org.casewell.policy.NoPolicyException;
import org.casewell.policy.State;
import org.casewell.rules.Determination;
import org.casewell.rules.Outcome;
import org.casewell.rules.PersonResult;
import org.casewell.rules.facts.Application;
import org.casewell.rules.facts.ImpossibleFactsException;
import org.casewell.rules.trace.Category;
import org.casewell.rules.trace.Reason;

/**
 * Screens or submits the hospital's approval form. The form is turned into the API's JSON, so it
 * passes the same checks, and each fault is put beside the field that caused it.
 */
@Singleton
class ProcessBedsideForm {
  private static final Set<Category> OFFERED =
      EnumSet.of(
          Category.CHILD,
          Category.PREGNANT,
          Category.PARENT_CARETAKER,
          Category.ADULT,
          Category.FORMER_FOSTER_CARE);
  private static final Pattern PERSON = Pattern.compile("people\\[(\\d+)]\\.(.*)");

  private final JsonBodies bodies;
  private final PolicyEngines engines;
  private final GrantPresumptiveCoverage grantPresumptiveCoverage;

  ProcessBedsideForm(
      JsonBodies bodies, PolicyEngines engines, GrantPresumptiveCoverage grantPresumptiveCoverage) {
    this.bodies = bodies;
    this.engines = engines;
    this.grantPresumptiveCoverage = grantPresumptiveCoverage;
  }

  /** Sends those who have a category. Nothing when the form has faults, which are then on it. */
  Optional<HpeRequest> submit(UUID id, BedsideForm form, Hospital hospital, Actor actor) {
    List<Integer> approved =
        IntStream.range(0, form.people())
            .filter(i -> !form.get(i, "category").isEmpty())
            .boxed()
            .toList();
    if (approved.isEmpty()) {
      form.fault(BedsideForm.nameOf(0, "category"), "must be chosen for at least one person");
    }
    List<Integer> sent = approved.isEmpty() ? List.of(0) : approved;
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    put(request, "approvedOn", form.get("approvedOn"));
    put(request, "language", form.get("language"));
    ObjectNode address = request.putObject("address");
    for (String part : List.of("line1", "city", "state", "zip")) {
      String typed = form.get("address." + part);
      put(address, part, part.equals("state") ? typed.toUpperCase(Locale.ROOT) : typed);
    }
    for (int i : sent) {
      ObjectNode person = request.withArrayProperty("people").addObject().put("ref", refOf(i));
      Stream.of("given", "family")
          .forEach(
              part -> put(person.withObjectProperty("name"), part, form.get(i, "name." + part)));
      Stream.of("birthDate", "ssn", "category")
          .forEach(field -> put(person, field, form.get(i, field)));
    }
    return attempt(
        form,
        sent,
        () ->
            grantPresumptiveCoverage.grant(
                id, hospital, bodies.bind(request, NewHpeRequest.class), actor));
  }

  /**
   * Decides everyone as a household that files no taxes, and fills in the category of each who
   * qualifies.
   */
  Map<Integer, ScreeningResult> screen(BedsideForm form, State state) {
    List<Integer> everyone = IntStream.range(0, form.people()).boxed().toList();
    ObjectNode application = JsonNodeFactory.instance.objectNode().put("state", state.name());
    put(application, "date", form.get("approvedOn"));
    everyone.forEach(i -> application.withArrayProperty("people").add(factsOf(form, i)));
    var screened = new HashMap<Integer, ScreeningResult>();
    Optional<Determination> result =
        attempt(
            form,
            everyone,
            () -> engines.current().decide(bodies.bind(application, Application.class)));
    if (result.isPresent() && form.errors().isEmpty()) {
      everyone.forEach(i -> screened.put(i, fillIn(form, i, result.get().people().get(i))));
    }
    return screened;
  }

  private static ScreeningResult fillIn(BedsideForm form, int i, PersonResult person) {
    boolean qualifies = person.eligible() && OFFERED.contains(person.category());
    form.set(i, "category", qualifies ? requireNonNull(person.category()).name() : "");
    String otherwise =
        person.outcome() == Outcome.NEEDS_INFORMATION
            ? "Cannot tell from these answers"
            : "Does not appear to qualify";
    List<String> reasons = person.reasons().stream().map(Reason::text).toList();
    return new ScreeningResult(qualifies ? "Appears to qualify" : otherwise, reasons);
  }

  private static ObjectNode factsOf(BedsideForm form, int i) {
    ObjectNode person = JsonNodeFactory.instance.objectNode().put("ref", refOf(i));
    put(person, "birthDate", form.get(i, "birthDate"));
    String status = form.get(i, "citizenship");
    person.put("citizenship", status.equals("CITIZEN") ? "CITIZEN" : "NONCITIZEN");
    if (status.equals("RESIDENT")) {
      // Only that the five years have run is asked, so the earliest possible day stands for it.
      put(
          person.putObject("immigration").put("status", "LAWFUL_PERMANENT_RESIDENT"),
          "since",
          form.get(i, "birthDate"));
    } else if (status.equals("OTHER_LAWFULLY_PRESENT")) {
      person.putObject("immigration").put("status", status);
    }
    String income = form.get(i, "income").replaceAll("[$\\s]", "");
    if (income.matches("(\\d{1,9}|\\d{1,3}(,\\d{3}){1,2})(\\.\\d{1,2})?")) {
      person
          .putArray("incomes")
          .addObject()
          .put("type", "WAGES")
          .put("frequency", "MONTHLY")
          .put("amount", new BigDecimal(income.replace(",", "")));
    } else if (!income.isEmpty()) {
      form.fault(BedsideForm.nameOf(i, "income"), "must be dollars, such as 1,250.50");
    }
    if (form.get(i, "babies").matches("[1-9]")) {
      person.putObject("pregnancy").put("babies", Integer.parseInt(form.get(i, "babies")));
    }
    if (form.get(i, "engagement").equals("ATTESTED")) {
      // A hospital takes the person's word, and the agency checks at the full application.
      person.putObject("review").put("occasion", "NOT_DUE");
    }
    link(person, form, i);
    return person;
  }

  private static void link(ObjectNode person, BedsideForm form, int i) {
    if (i == 0 || form.get(i, "relation").equals("SIBLING")) {
      IntStream.range(1, form.people())
          .filter(other -> form.get(other, "relation").equals("PARENT"))
          .forEach(parent -> person.withArrayProperty("parents").add(refOf(parent)));
    } else if (form.get(i, "relation").equals("SPOUSE")) {
      person.put("spouse", refOf(0));
    } else if (form.get(i, "relation").equals("CHILD")) {
      person.putArray("parents").add(refOf(0));
    }
  }

  private static <T> Optional<T> attempt(BedsideForm form, List<Integer> sent, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Refusal refusal) {
      place(refusal, form, sent);
    } catch (ImpossibleFactsException impossible) {
      place(EngineRefusals.of(impossible), form, sent);
    } catch (NoPolicyException missing) {
      place(EngineRefusals.of(missing), form, sent);
    }
    return Optional.empty();
  }

  private static void place(Refusal refusal, BedsideForm form, List<Integer> sent) {
    List<Fault> faults = refusal.problem().errors();
    if (faults == null) {
      form.fault("", refusal.problem().detail());
      return;
    }
    for (Fault fault : faults) {
      Matcher person = PERSON.matcher(fault.field());
      if (!person.matches()) {
        form.fault(fault.field().equals("date") ? "approvedOn" : fault.field(), fault.message());
        continue;
      }
      int index = sent.get(Integer.parseInt(person.group(1)));
      if (person.group(2).startsWith("parents") || person.group(2).equals("spouse")) {
        form.fault(
            BedsideForm.nameOf(Math.max(1, index), "relation"),
            "does not fit the birth dates or the other relations");
      } else if (!person.group(2).startsWith("immigration")) {
        form.fault(BedsideForm.nameOf(index, person.group(2)), fault.message());
      }
    }
  }

  private static String refOf(int person) {
    return "person " + (person + 1);
  }

  private static void put(ObjectNode object, String name, String value) {
    if (!value.isEmpty()) {
      object.put(name, value);
    }
  }
}
