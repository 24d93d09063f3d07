package org.riddlewalk.admin.account;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/** Someone who may log in. */
public record Account(String name, String passwordHash, Set<Role> roles) {
    public Account {
        Checks.required("name", name, 100);
        // HTTP Basic ends the name at the first colon.
        if (name.contains(":")) {
            throw new InvalidInputException("name", "A user name cannot hold a colon; leave it out.");
        }
        roles = Set.copyOf(roles);
        if (roles.isEmpty()) {
            throw new InvalidInputException(
                    "roles", "roles is empty; give at least one of editor, operator and admin.");
        }
    }

    /** The names of the roles that it may act in: all of them for an admin. */
    public Set<String> permittedRoles() {
        return Arrays.stream(Role.values())
                .filter(role -> roles.contains(role) || roles.contains(Role.ADMIN))
                .map(Keys::of)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public String toString() {
        return name + " " + roles;
    }
}
