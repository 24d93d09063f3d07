package org.riddlewalk.admin.console.people;

import jakarta.annotation.PostConstruct;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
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
import org.riddlewalk.admin.account.Passwords;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.Exchange;
import org.riddlewalk.admin.console.Messages;
import org.riddlewalk.domain.city.City;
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
    CityChoice choice;

    private List<Entry> entries = List.of();
    private List<SelectItem> cities = List.of();
    private Entry fresh = new Entry();

    /** A password for the admin to pass on. */
    public record Handover(String name, String password) {}

    @PostConstruct
    void load() {
        entries = accounts.all().stream()
                .map(account -> new Entry(account, choice.getAll()))
                .toList();
        cities = choice.getAll().stream()
                .map(city -> new SelectItem(city.id(), city.name()))
                .toList();
    }

    public void create() {
        String password = Passwords.random();
        accounts.add(new Account(
                fresh.name,
                passwords.hash(password),
                fresh.chosenRoles(),
                fresh.allCities,
                Set.copyOf(fresh.cityIds),
                true));
        handOver(fresh.name, password);
        fresh = new Entry();
        load();
    }

    /** Returns where to go: an admin who gives up the role cannot stay here. */
    public @Nullable String saveRoles(Entry entry) {
        try {
            accounts.setRights(entry.name, entry.chosenRoles(), entry.allCities, Set.copyOf(entry.cityIds));
        } finally {
            load();
        }
        if (entry.isSelf() && !entry.chosenRoles().contains(Role.ADMIN)) {
            return "/admin/profile?faces-redirect=true";
        }
        Messages.info("Saved the roles and cities of " + entry.name + ".");
        return null;
    }

    public void resetPassword(Entry entry) {
        String password = Passwords.random();
        accounts.resetPasswordHash(entry.name, passwords.hash(password));
        handOver(entry.name, password);
        load();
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

    public List<SelectItem> getCities() {
        return cities;
    }

    public Entry getFresh() {
        return fresh;
    }

    /** An account in a form. */
    public static class Entry implements Serializable {
        private static final long serialVersionUID = 1;

        private String name = "";
        private List<String> roles = new ArrayList<>(List.of(Keys.of(Role.EDITOR)));
        private boolean allCities = true;
        private List<String> cityIds = new ArrayList<>();
        private String remark = "";

        Entry() {}

        Entry(Account account, List<City> cities) {
            name = account.name();
            roles = new ArrayList<>(account.roles().stream().map(Keys::of).toList());
            allCities = account.allCities();
            cityIds = new ArrayList<>(account.cityIds());
            List<String> remarks = new ArrayList<>();
            if (!allCities) {
                // Among many cities, the ticked ones may be scrolled out of sight.
                remarks.add(
                        cityIds.isEmpty()
                                ? "Has no city."
                                : cities.stream()
                                        .filter(city -> account.reaches(city.id()))
                                        .map(City::name)
                                        .collect(Collectors.joining(", ", "Only ", ".")));
            }
            if (account.mustChoosePassword()) {
                remarks.add("Has yet to choose a password.");
            }
            remark = String.join(" ", remarks);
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

        public boolean isAllCities() {
            return allCities;
        }

        public void setAllCities(boolean allCities) {
            this.allCities = allCities;
        }

        public List<String> getCityIds() {
            return cityIds;
        }

        public void setCityIds(List<String> cityIds) {
            this.cityIds = cityIds;
        }

        public String getRemark() {
            return remark;
        }
    }
}
