package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;

/** The stored accounts. One of them is always an admin. */
@ApplicationScoped
@Transactional
public class Accounts {
    private static final String SELECT = """
            select name, password_hash, role_name, all_cities, city_id, must_choose_password from account
            join account_role r on r.account_name = name left join account_city c on c.account_name = name""";

    @Inject
    Sql sql;

    @Inject
    Cities cities;

    @Inject
    ApiTokens tokens;

    public List<Account> all() {
        return read(sql.select(SELECT));
    }

    public Optional<Account> find(String name) {
        // PostgreSQL refuses even to look for a NUL.
        if (name.contains("\0")) {
            return Optional.empty();
        }
        return read(sql.select(SELECT + " where name = ?1", name)).stream().findFirst();
    }

    public Account get(String name) {
        return find(name)
                .orElseThrow(() -> new NotFoundException(
                        "There is no account %s; it may have been deleted.".formatted(Checks.quote(name))));
    }

    public void add(Account account) {
        holdOffOtherChanges();
        if (all().stream().anyMatch(known -> known.name().equalsIgnoreCase(account.name()))) {
            throw new InvalidInputException(
                    "name", "The user name %s is taken; choose another.".formatted(Checks.quote(account.name())));
        }
        sql.change(
                "insert into account (name, password_hash, must_choose_password) values (?1, ?2, ?3)",
                account.name(),
                account.passwordHash(),
                account.mustChoosePassword());
        storeRights(account);
    }

    /** Its cities stay, unless it becomes an admin, who has all. */
    public void setRoles(String name, Set<Role> roles) {
        holdOffOtherChanges();
        Account account = get(name);
        setRights(name, roles, account.allCities() || roles.contains(Role.ADMIN), account.cityIds());
    }

    public void setRights(String name, Set<Role> roles, boolean allCities, Set<String> cityIds) {
        holdOffOtherChanges();
        Account account = get(name);
        storeRights(new Account(name, account.passwordHash(), roles, allCities, cityIds, account.mustChoosePassword()));
        checkAnAdminIsLeft(name);
    }

    /** A password that its owner has chosen. Ends the account's open sessions too; see {@link SignIn}. */
    public Account setPasswordHash(String name, String passwordHash) {
        return setPassword(name, passwordHash, false);
    }

    /** A password that an admin passes on. Whoever had the old one could have made tokens with it, so those go. */
    public void resetPasswordHash(String name, String passwordHash) {
        setPassword(name, passwordHash, true);
        tokens.revokeAll(name);
    }

    private Account setPassword(String name, String passwordHash, boolean passedOn) {
        sql.change(
                "update account set password_hash = ?1, must_choose_password = ?2 where name = ?3",
                passwordHash,
                passedOn,
                name);
        return get(name);
    }

    /** Its tokens go with it. */
    public void delete(String name) {
        holdOffOtherChanges();
        sql.change("delete from account where name = ?1", name);
        checkAnAdminIsLeft(name);
    }

    /** Otherwise two admins could each remove the other at the same moment. */
    private void holdOffOtherChanges() {
        sql.select("select name from account order by name for update");
    }

    private void checkAnAdminIsLeft(String changed) {
        if (all().stream().noneMatch(account -> account.roles().contains(Role.ADMIN))) {
            throw new InvalidInputException(
                    "roles",
                    "%s is the last admin; make someone else an admin first.".formatted(Checks.quote(changed)));
        }
    }

    private void storeRights(Account account) {
        sql.change("update account set all_cities = ?1 where name = ?2", account.allCities(), account.name());
        sql.change("delete from account_city where account_name = ?1", account.name());
        for (String cityId : account.cityIds()) {
            sql.change(
                    "insert into account_city (account_name, city_id) values (?1, ?2)",
                    account.name(),
                    cities.get(cityId).id());
        }
        sql.change("delete from account_role where account_name = ?1", account.name());
        for (Role role : account.roles()) {
            sql.change(
                    "insert into account_role (account_name, role_name) values (?1, ?2)",
                    account.name(),
                    Keys.of(role));
        }
    }

    private static List<Account> read(List<Tuple> rows) {
        return rows.stream().collect(Collectors.groupingBy(row -> row.get(0, String.class))).values().stream()
                .map(own -> new Account(
                        own.get(0).get(0, String.class),
                        own.get(0).get(1, String.class),
                        own.stream()
                                .map(row -> Keys.parse(Role.class, "role", row.get(2, String.class)))
                                .collect(Collectors.toSet()),
                        own.get(0).get(3, Boolean.class),
                        own.stream()
                                .map(row -> row.get(4, String.class))
                                .filter(Objects::nonNull)
                                .collect(Collectors.toSet()),
                        own.get(0).get(5, Boolean.class)))
                .sorted(Comparator.comparing(Account::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
