package org.riddlewalk.admin.console.people;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.ApiTokens;
import org.riddlewalk.admin.account.Passwords;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.domain.input.Keys;

/** Everyone's accounts, for admins. */
@Named
@ViewScoped
public class AccountsPage implements Serializable {
    private static final long serialVersionUID = 1;

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Inject
    ApiTokens tokens;

    private List<Entry> entries = List.of();
    private Entry fresh = Entry.blank();

    /** A password for the admin to pass on. */
    public record Handover(String name, String password) {}

    @PostConstruct
    void load() {
        entries = accounts.all().stream()
                .map(account -> new Entry(account.name(), account.roles()))
                .toList();
    }

    public void create() {
        String password = Passwords.random();
        accounts.add(new Account(fresh.name, passwords.hash(password), fresh.chosenRoles()));
        handOver(fresh.name, password);
        fresh = Entry.blank();
        load();
    }

    /** Returns where to go: an admin who gives up the role cannot stay here. */
    public @Nullable String saveRoles(Entry entry) {
        try {
            accounts.setRoles(entry.name, entry.chosenRoles());
        } finally {
            load();
        }
        if (entry.isSelf() && !entry.chosenRoles().contains(Role.ADMIN)) {
            return "/admin/profile?faces-redirect=true";
        }
        Messages.info("Saved the roles of " + entry.name + ".");
        return null;
    }

    public void resetPassword(Entry entry) {
        String password = Passwords.random();
        accounts.setPasswordHash(entry.name, passwords.hash(password));
        // Whoever had the old password could have made tokens with it.
        tokens.revokeAll(entry.name);
        handOver(entry.name, password);
    }

    public void delete(Entry entry) {
        accounts.delete(entry.name);
        Messages.info("Deleted the account " + entry.name + ".");
        load();
    }

    /** In the request, so that the password does not stay in the session. */
    private static void handOver(String name, String password) {
        FacesContext.getCurrentInstance()
                .getExternalContext()
                .getRequestMap()
                .put("handover", new Handover(name, password));
    }

    public List<Entry> getEntries() {
        return entries;
    }

    public Entry getFresh() {
        return fresh;
    }

    /** An account in a form. */
    public static class Entry implements Serializable {
        private static final long serialVersionUID = 1;

        private String name;
        private List<String> roles;

        Entry(String name, Set<Role> roles) {
            this.name = name;
            this.roles = new ArrayList<>(roles.stream().map(Keys::of).toList());
        }

        static Entry blank() {
            return new Entry("", Set.of(Role.EDITOR));
        }

        Set<Role> chosenRoles() {
            return roles.stream()
                    .map(role -> Keys.parse(Role.class, "role", role))
                    .collect(Collectors.toSet());
        }

        public boolean isSelf() {
            return name.equals(Exchange.user());
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name.strip();
        }

        public List<String> getRoles() {
            return roles;
        }

        public void setRoles(List<String> roles) {
            this.roles = roles;
        }
    }
}
