package org.casewell.payment;

import io.quarkus.test.common.QuarkusTestResource;
import org.casewell.testing.RealStack;
import org.junit.jupiter.api.BeforeEach;

/** A service test that starts with a child and a vendor of its own. */
@QuarkusTestResource(RealStack.class)
abstract class WithChildAndVendor {
  String dcn;
  String dvn;

  @BeforeEach
  void aChildAndAVendor() {
    dcn = CountyOffice.child();
    dvn = CountyOffice.vendor();
  }
}
