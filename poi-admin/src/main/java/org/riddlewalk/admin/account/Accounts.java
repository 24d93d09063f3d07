package org.riddlewalk.admin.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.domain.input.Keys;

/** The stored accounts. In SQL, because the persistence unit belongs to a module that knows nothing of them. */
@ApplicationScoped
@Transactional
public class Accounts {
    @PersistenceContext
    EntityManager entities;

    public Optional<Account> find(String name) {
        List<?> rows = entities.createNativeQuery(
                        "select password_hash, role_name from account join account_role on account_name = name where name = ?1")
                .setParameter(1, name)
                .getResultList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Set<Role> roles = EnumSet.noneOf(Role.class);
        rows.forEach(row -> roles.add(Keys.parse(Role.class, "role", column(row, 1))));
        return Optional.of(new Account(name, column(rows.get(0), 0), roles));
    }

    public boolean isEmpty() {
        return entities.createNativeQuery("select name from account")
                .setMaxResults(1)
                .getResultList()
                .isEmpty();
    }

    public void add(Account account) {
        insert("insert into account (name, password_hash) values (?1, ?2)", account.name(), account.passwordHash());
        for (Role role : account.roles()) {
            insert("insert into account_role (account_name, role_name) values (?1, ?2)", account.name(), Keys.of(role));
        }
    }

    private void insert(String sql, String first, String second) {
        entities.createNativeQuery(sql)
                .setParameter(1, first)
                .setParameter(2, second)
                .executeUpdate();
    }

    private static String column(Object row, int index) {
        return (String) ((Object[]) row)[index];
    }
}
