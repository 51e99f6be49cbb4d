package org.casewell.platform.pages;

import io.quarkus.oidc.TenantResolver;
import io.quarkus.oidc.runtime.OidcUtils;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Pages sign in by redirect where that is set up. Everything else takes bearer tokens only. */
@Singleton
class PageTenant implements TenantResolver {
  private final boolean enabled;

  PageTenant(@ConfigProperty(name = "quarkus.oidc.pages.tenant-enabled") boolean enabled) {
    this.enabled = enabled;
  }

  @Override
  public String resolve(RoutingContext request) {
    return enabled && request.normalizedPath().startsWith(Pages.PATH + "/")
        ? "pages"
        : OidcUtils.DEFAULT_TENANT_ID;
  }
}
