package org.riddlewalk.admin.console;

import java.util.Locale;

/** Languages as the console calls them. */
public final class LanguageNames {
    private LanguageNames() {}

    /** "German" for "de"; the code itself where Java knows no name. */
    public static String of(String code) {
        return Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    }
}
