package org.riddlewalk.web;

import jakarta.annotation.sql.DataSourceDefinition;

/** Has the pool test a connection before it lends it, so that the server recovers once its database is back. */
@DataSourceDefinition(
        name = "java:app/jdbc/riddlewalk",
        className = "org.riddlewalk.domain.store.ConfiguredDataSource",
        properties = {
            "fish.payara.is-connection-validation-required=true",
            "fish.payara.connection-validation-method=custom-validation",
            "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.JDBC40ConnectionValidation"
        })
final class ConnectionPool {
    private ConnectionPool() {}
}
