package org.casewell.eligibility.core;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * Shows a {@link CaseId} or a {@link PersonId} in the OpenAPI document as the UUID that clients
 * see.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class TypedIdSchemas implements OASFilter {
  private static final List<String> IDS = List.of("CaseId", "PersonId");

  @Override
  public Schema filterSchema(Schema schema) {
    if (IDS.stream().anyMatch(id -> ("#/components/schemas/" + id).equals(schema.getRef()))) {
      schema.ref("UUID").type(schema.getType() == null ? null : List.of(Schema.SchemaType.STRING));
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    IDS.forEach(document.getComponents()::removeSchema);
    // A list of UUIDs is written out in full, where a single one is a reference.
    Map<String, Schema> all = document.getComponents().getSchemas();
    all.values().stream()
        .filter(record -> record.getProperties() != null)
        .flatMap(record -> record.getProperties().values().stream())
        .filter(
            field ->
                field.getItems() != null
                    && "#/components/schemas/UUID".equals(field.getItems().getRef()))
        .forEach(list -> list.setItems(all.get("UUID")));
  }
}
