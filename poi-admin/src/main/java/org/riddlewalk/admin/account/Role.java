package org.riddlewalk.admin.account;

/** What an account may do. {@code @RolesAllowed} names each in lower case. */
public enum Role {
    /** Curates POIs and riddles. */
    EDITOR,
    /** Looks after streets and distances. */
    OPERATOR,
    /** May do everything. */
    ADMIN
}
