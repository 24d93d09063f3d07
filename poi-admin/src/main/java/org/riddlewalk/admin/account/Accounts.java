package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;

/** The stored accounts. One of them is always an admin. */
@ApplicationScoped
@Transactional
public class Accounts {
    private static final String SELECT =
            "select name, password_hash, role_name from account join account_role on account_name = name";

    @Inject
    Sql sql;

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
        sql.change("insert into account (name, password_hash) values (?1, ?2)", account.name(), account.passwordHash());
        insertRoles(account);
    }

    public void setRoles(String name, Set<Role> roles) {
        holdOffOtherChanges();
        Account changed = new Account(name, get(name).passwordHash(), roles);
        sql.change("delete from account_role where account_name = ?1", name);
        insertRoles(changed);
        checkAnAdminIsLeft(name);
    }

    /** Ends the account's open sessions too; see {@link SignIn}. */
    public Account setPasswordHash(String name, String passwordHash) {
        sql.change("update account set password_hash = ?1 where name = ?2", passwordHash, name);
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

    private void insertRoles(Account account) {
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
                                .collect(Collectors.toSet())))
                .sorted(Comparator.comparing(Account::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
