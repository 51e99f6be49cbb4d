package org.casewell.eligibility.casework.changes;

import static java.util.Objects.requireNonNull;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * Shows an {@link Amendment} in the OpenAPI document as a person whose facts may be left out or
 * null.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class AmendmentSchema implements OASFilter {
  @Override
  public void filterOpenAPI(OpenAPI document) {
    Map<String, Schema> all = document.getComponents().getSchemas();
    Schema person = requireNonNull(all.get("Person"));
    Schema amendment = requireNonNull(all.get("Amendment"));
    amendment.type(List.of(Schema.SchemaType.OBJECT)).required(List.of("ref"));
    person
        .getProperties()
        .forEach(
            (name, fact) ->
                amendment.addProperty(
                    name, person.getRequired().contains(name) ? fact : orNull(fact)));
  }

  private static Schema orNull(Schema fact) {
    return OASFactory.createSchema()
        .description(fact.getDescription())
        .addAnyOf(fact)
        .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL));
  }
}
