package org.casewell.platform.database;

import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;

/**
 * Gives every entity the effect of {@code @DynamicUpdate}. A trigger that guards a column fires
 * whenever an update names that column, even with the value that it already has.
 */
public final class UpdateChangedColumnsOnly implements Integrator {
  @Override
  public void integrate(
      Metadata metadata, BootstrapContext context, SessionFactoryImplementor factory) {
    metadata.getEntityBindings().forEach(entity -> entity.setDynamicUpdate(true));
  }
}
