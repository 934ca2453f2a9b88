package dev.busproof.orchestrator.support;

import dev.busproof.orchestrator.oidc.TestProvider;
import io.quarkus.test.common.QuarkusTestResource;

/** Found by Quarkus, which then starts {@link Services} once for all application tests. */
@QuarkusTestResource(Services.class)
@QuarkusTestResource(TestProvider.class)
public final class OnServices {
    private OnServices() {}
}
