package org.riddlewalk.web;

import jakarta.annotation.sql.DataSourceDefinition;

/** Has the pool test a connection before it lends it, so that the server recovers once its database is back. */
@DataSourceDefinition(
        name = "java:app/jdbc/riddlewalk",
        className = "org.riddlewalk.domain.store.ConfiguredDataSource",
        properties = {
            "fish.payara.is-connection-validation-required=true",
            // A real query: H2 calls a connection valid even after a full disk has closed its database.
            "fish.payara.connection-validation-method=table",
            "fish.payara.validation-table-name=information_schema.schemata"
        })
final class ConnectionPool {
    private ConnectionPool() {}
}
