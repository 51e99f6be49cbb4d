package org.casewell.payment;

import static org.casewell.testing.Client.as;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealStack.class)
class AreasTest {
  @Test
  void eachPutRaisesTheVersionAndAStaleOneIsRefused() {
    var counties = Map.of("counties", List.of(" Cole ", "Boone"));

    as("admin")
        .body(counties)
        .put("/v1/areas/Middle")
        .then()
        .statusCode(201)
        .header("ETag", "\"1\"");
    as("admin")
        .body(counties)
        .put("/v1/areas/Middle")
        .then()
        .statusCode(200)
        .header("ETag", "\"2\"")
        .body("counties", equalTo(List.of("Cole", "Boone")));
    as("admin")
        .header("If-Match", "\"1\"")
        .body(counties)
        .put("/v1/areas/Middle")
        .then()
        .statusCode(412);
    as("admin")
        .header("If-Match", "\"2\"")
        .body(Map.of("counties", List.of("Cole")))
        .put("/v1/areas/Middle")
        .then()
        .statusCode(200);

    as("worker")
        .get("/v1/areas")
        .then()
        .body("items.find { it.name == 'Middle' }.counties", equalTo(List.of("Cole")));
  }

  @Test
  void anAreaWithNoCountiesHasAnEmptyQueueAndAnUnknownOneIsBadInput() {
    as("admin").body(Map.of("counties", List.of())).put("/v1/areas/Empty").then().statusCode(201);

    as("worker").get("/v1/exceptions?area=Empty").then().body("items", equalTo(List.of()));
    as("worker").get("/v1/error-report?area=Empty").then().body("items", equalTo(List.of()));
    as("worker")
        .get("/v1/exceptions?area=Nowhere")
        .then()
        .statusCode(400)
        .body("errors.field", equalTo(List.of("area")));
  }
}
