package org.riddlewalk.web.api.docs;

import java.io.IOException;
import org.riddlewalk.web.harness.Server;

/** The release's example requests still work, and today's answers fit its schemas. */
class ReleasedOpenApiIT extends ContractChecks {
    ReleasedOpenApiIT(Server server) throws IOException {
        super(server, Contract.released(server));
    }
}
