package org.casewell.eligibility.core;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Shows a {@link CaseId} in the OpenAPI document as the UUID that clients see. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class CaseIdSchema implements OASFilter {
  @Override
  public Schema filterSchema(Schema schema) {
    if ("#/components/schemas/CaseId".equals(schema.getRef())) {
      schema.ref("UUID").type(schema.getType() == null ? null : List.of(Schema.SchemaType.STRING));
    }
    return schema;
  }

  @Override
  public void filterOpenAPI(OpenAPI document) {
    document.getComponents().removeSchema("CaseId");
  }
}
