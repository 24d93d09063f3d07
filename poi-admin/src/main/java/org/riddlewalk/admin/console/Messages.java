package org.riddlewalk.admin.console;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;

/** Short messages, which the layout shows as plain text. */
public final class Messages {
    private Messages() {}

    public static void info(String text) {
        add(FacesMessage.SEVERITY_INFO, text);
    }

    /** For an action that ends in a redirect. */
    public static void infoOnNextPage(String text) {
        info(text);
        FacesContext.getCurrentInstance().getExternalContext().getFlash().setKeepMessages(true);
    }

    public static void error(String text) {
        add(FacesMessage.SEVERITY_ERROR, text);
    }

    private static void add(FacesMessage.Severity severity, String text) {
        FacesContext.getCurrentInstance().addMessage(null, new FacesMessage(severity, text, ""));
    }
}
