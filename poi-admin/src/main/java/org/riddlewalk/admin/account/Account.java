package org.riddlewalk.admin.account;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/**
 * Someone who may log in.
 *
 * @param cityIds the cities that it is limited to, which may be none; empty if it has {@code allCities}
 * @param mustChoosePassword its password is one that an admin has passed on, and opens nothing but the choice of another
 */
public record Account(
        String name,
        String passwordHash,
        Set<Role> roles,
        boolean allCities,
        Set<String> cityIds,
        boolean mustChoosePassword) {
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
        if (roles.contains(Role.ADMIN) && !allCities) {
            throw new InvalidInputException(
                    "cities",
                    "An admin cannot be limited, as accounts and backups reach every city. Give it all cities, or the roles editor and operator instead.");
        }
        cityIds = allCities ? Set.of() : Set.copyOf(cityIds);
    }

    /** With all cities, and a password of its own. */
    public Account(String name, String passwordHash, Set<Role> roles) {
        this(name, passwordHash, roles, true, Set.of(), false);
    }

    public boolean reaches(String cityId) {
        return allCities || cityIds.contains(cityId);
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
