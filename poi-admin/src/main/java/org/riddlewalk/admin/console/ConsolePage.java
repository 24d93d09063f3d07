package org.riddlewalk.admin.console;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.domain.input.Keys;

/** Who may open which page, in the order of the navigation. A path under /admin that is not here is open to nobody. */
@SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
public enum ConsolePage {
    POIS("Places", "map-marker", Role.EDITOR),
    POI("", "", Role.EDITOR),
    IMPORT("Import and export", "upload", Role.EDITOR),
    PROPOSALS("", "", Role.EDITOR),
    REVIEW("Drafted riddles", "inbox", Role.EDITOR),
    TRANSLATE("Translate", "language", Role.EDITOR),
    ONSITE("On site", "mobile", Role.EDITOR),
    FEATURED("Featured tours", "star", Role.EDITOR),
    POSTER("", "", Role.EDITOR),
    QUALITY("What to fix next", "check-circle", Role.EDITOR),
    HISTORY("History", "history", Role.EDITOR),
    CITY("City settings", "sliders-h", Role.EDITOR),
    DISTANCES("Distances", "directions", Role.OPERATOR),
    CLOSURES("Closures", "ban", Role.OPERATOR),
    ACCOUNTS("Accounts", "users", Role.ADMIN),
    BACKUP("Backup", "database", Role.ADMIN),
    PROFILE("Your profile", "id-card", Role.values()),
    PROBLEM("", "", Role.values());

    private final String label;
    private final String icon;
    private final Set<Role> roles;

    /** A page without a label has no link in the navigation. */
    ConsolePage(String label, String icon, Role... roles) {
        this.label = label;
        this.icon = icon;
        this.roles = Set.of(roles);
    }

    /** By its path or its view id. */
    public static Optional<ConsolePage> at(String path) {
        return Arrays.stream(values())
                .filter(page -> path.equals(page.getPath()) || path.equals(page.getPath() + ".xhtml"))
                .findFirst();
    }

    /** The navigation for these roles. It is never empty, and starts with their home page. */
    public static List<ConsolePage> linksFor(Set<String> roleNames) {
        return Arrays.stream(values())
                .filter(page -> !page.label.isEmpty() && page.admits(roleNames))
                .toList();
    }

    public boolean admits(Set<String> roleNames) {
        return roles.stream().map(Keys::of).anyMatch(roleNames::contains);
    }

    public String getPath() {
        return "/admin/" + Keys.of(this);
    }

    public String getLabel() {
        return label;
    }

    public String getIcon() {
        return icon;
    }
}
